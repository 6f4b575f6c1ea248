"""The base of all algorithms, and one run of one."""
