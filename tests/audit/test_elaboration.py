import pytest

from cardiocore.tb.audit.coverage import elaboration_lines

FUNCTIONS = """function integer inner(input integer n);
  inner = n;
endfunction
function [$clog2(8):0] outer(input integer n);
  outer = inner(n);
endfunction
"""


@pytest.mark.parametrize(
    ("use", "lines"),
    [
        ("localparam integer A = 1, B = outer(2);", {1, 2, 3, 4, 5, 6}),
        ("localparam B = outer(2); wire b = inner(a);", {4, 5, 6}),
        ("localparam B = outer(2); always @* b = outer(a);", set()),
        ("// localparam B = outer(2);", set()),
    ],
)
def test_a_function_is_left_out_only_if_it_serves_constants_alone(use, lines):
    assert elaboration_lines(FUNCTIONS + use) == lines
