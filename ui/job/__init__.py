"""The parts of a job's page, whichever the job."""
