"""A run's plan and files, and the record of long runs in results/published/."""
