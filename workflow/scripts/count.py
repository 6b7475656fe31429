from job import Job

from dgcodes._classification.census import by_length, censuses_of
from dgcodes._runs import store

with Job() as job:
    # The shards are counted one by one, since joining them would copy every record.
    shards = job.load_arrays(job.input.classes)
    if hasattr(job.input, "flags"):  # only the rule `count_duality` has them
        for classes, flags in zip(shards, job.load_arrays(job.input.flags), strict=True):
            classes["flags"] |= flags
    counts = by_length(census for classes in shards for census in censuses_of(classes))
    store.save(job.output[0], "census", [census.to_json() for census in counts.values()])
