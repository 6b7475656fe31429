from pathlib import Path

from job import Job

from dgcodes._base.files import write_text
from dgcodes._database.loading import load_circulants
from dgcodes._paper.claims.evidence import Evidence
from dgcodes._paper.claims.report import report_claims
from dgcodes._paper.claims.statements import read_statements
from dgcodes._runs.summaries import censuses

with Job() as job:
    given, statements = read_statements(job.input.paper)
    evidence = Evidence(
        given,
        censuses(job.load_entries(job.input.counts), job.params.longest),
        job.load_classes(),
        circulants=load_circulants(directory=Path(job.input.circulants[0]).parent),
    )
    # This fails, and names each fault, unless everything holds.
    report = report_claims(statements, evidence)
    write_text(job.output.report, report.text)
    write_text(job.output.verdict, report.summary + "\n")
