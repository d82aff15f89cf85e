"""Generate and grade structural-analysis exams."""
