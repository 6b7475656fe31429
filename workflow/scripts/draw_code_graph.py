from job import Job

from dgcodes._algebra.words import from_digits
from dgcodes._drawing.canvas import save_figure
from dgcodes._drawing.graphs import code_graph_figure

with Job() as job:
    # The paper's c_1 = (w, ..., w), with the other words of the code that it spans over GF(4).
    words = [from_digits(symbol * 4) for symbol in "213"]
    save_figure(code_graph_figure(4, words, first=1), *job.output)
