from job import Job

from dgcodes._drawing.canvas import save_figure
from dgcodes._drawing.graphs import digraph_figure
from dgcodes._paper.claims.example import example_digraph
from dgcodes._paper.claims.statements import read_statements

with Job() as job:
    given, _ = read_statements(job.input[0])
    save_figure(digraph_figure(example_digraph(given), first=1), *job.output)
