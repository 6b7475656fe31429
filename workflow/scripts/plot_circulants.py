from job import Job

from dgcodes._drawing.canvas import save_figure
from dgcodes._paper.plots import circulants_plot
from dgcodes._runs.summaries import circulants

with Job() as job:
    searches = circulants(job.load_entries(job.input), job.params.longest)
    save_figure(circulants_plot(searches), *job.output)
