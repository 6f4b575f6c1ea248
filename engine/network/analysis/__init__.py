"""What a solution says: precision, reliability, mistakes and verdicts."""
