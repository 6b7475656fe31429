from job import Job

from dgcodes._database.format import write_version

with Job() as job:
    write_version(job.output[0])
