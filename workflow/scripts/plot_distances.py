from job import Job

from dgcodes._drawing.canvas import save_figure
from dgcodes._paper.plots import distances_plot
from dgcodes._paper.resources import read_column
from dgcodes._runs.summaries import best_samples, circulants

with Job() as job:
    figure = distances_plot(
        {
            best.n: best.d
            for best in circulants(job.load_entries(job.input.searches), job.params.longest)
        },
        {proof["n"]: proof["d"] for proof in job.load_entries(job.input.proofs)},
        {n: sample["d"] for n, sample in best_samples(job.load(job.input.samples)).items()},
        read_column(job.input.elsewhere, "d"),
    )
    save_figure(figure, *job.output)
