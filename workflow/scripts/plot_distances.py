from job import Job

from dgcodes._best.upper import best_rows
from dgcodes._drawing.canvas import save_figure
from dgcodes._paper.plots import best_plot
from dgcodes._paper.resources import read_column
from dgcodes._runs.summaries import circulants

with Job() as job:
    rows = best_rows(
        codes=job.load_entries(job.input.codes),
        proofs=job.load_entries(job.input.proofs),
        duals=job.load_entries(job.input.duals),
    )
    searches = circulants(job.load_entries(job.input.searches), job.params.longest)
    elsewhere = read_column(job.input.elsewhere, "d")
    save_figure(best_plot(rows, searches, elsewhere), *job.output)
