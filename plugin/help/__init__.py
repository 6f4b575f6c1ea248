"""The parameters' help texts, and the manual as pages for a browser."""
