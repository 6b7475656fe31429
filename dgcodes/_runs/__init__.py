"""What the workflow needs besides mathematics. docs/large-runs.md lists the terms.

Before a run:  `config` checks the sizes, `plan` lists the files, `costs` estimates the work, and
               `guard` takes the lock.
During a run:  `names` reads a job's wildcards, `store` writes and checks its files, `summaries`
               joins them, and `usage` notes what the job cost.
After a run:   `recording` copies the files of the `long_runs` into results/published/ and back,
               `provenance` says how they were made, and `snapshot` publishes the tables.
In CI:         `audit` holds the snapshot against `rendering` and `recomputing`.
"""
