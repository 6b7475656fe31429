import pandas as pd
from job import Job

from dgcodes._drawing.canvas import save_figure
from dgcodes._paper.plots import classes_plot

with Job() as job:
    save_figure(classes_plot(pd.read_csv(job.input[0])), *job.output)
