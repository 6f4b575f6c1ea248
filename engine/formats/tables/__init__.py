"""Tables of points and observations, as text or in workbooks."""
