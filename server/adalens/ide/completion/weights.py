"""How much each signal speaks for a suggestion. A suggestion's score is the sum; ten points nearly triple its odds.

The weights for declared names come from a logistic fit to the names that Debian's Ada libraries use, held to the
order that a programmer expects: a value of the expected type comes before any that is merely near.
"""

_KINDS = (
    "variable constant component literal function procedure entry type package generic exception label formal"
).split()
# By what is expected, or by the token that follows: a weight for each of the kinds above.
# fmt: off
_BY_KIND = {
    "as anything":   (  5,   5,   5,   0,   5,   5,   0,   5,   0,   0,   0,   0,   0),
    "as value":      ( 10,  10,  10,  10,   5, -60, -40, -10,   0, -80, -60, -80,   0),
    "as condition":  ( 15,  10,  15, -20,  10, -60, -40, -15,   0, -80, -60, -80,   0),
    "as variable":   ( 20, -20,  20, -60, -20, -60, -60, -30, -10, -80, -80, -80,   0),
    "as statement":  ( 20, -10,  15, -80, -30,  20,  20, -30,   5, -80, -80, -80,   0),
    "as range":      ( 10,  10,  10,   0,   0, -60, -60,  10,   0, -80, -80, -80,   0),
    "as choice":     (-40,  10, -40,  30, -40, -80, -80,   0,   0, -80, -80, -80,   0),
    "as container":  ( 10,  10,  10, -60,   0, -80, -80, -40,   0, -80, -80, -80,   0),
    "as subtype":    (-60, -60, -60, -80, -60, -80, -80,  30,  15, -60, -80, -80,   0),
    "as package":    (-80, -80, -80, -80, -80, -80, -80, -80,  30, -60, -80, -80,   0),
    "as generic":    (-80, -80, -80, -80, -80, -80, -80, -80,  15,  40, -80, -80,   0),
    "as subprogram": (-30, -30, -30, -20,  25,  25,  10, -20,   5, -60, -80, -80,   0),
    "as entry":      (-80, -80, -80, -80, -80, -80,  60, -80, -80, -80, -80, -80,   0),
    "as exception":  (-80, -80, -80, -80, -80, -80, -80, -80,   5, -80,  40, -80,   0),
    "as label":      (-80, -80, -80, -80, -80, -80, -80, -80, -80, -80, -80,  40,   0),
    "as formal":     (  0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0,  40),
    "before .":      ( 10,   5,  10, -40, -10, -40, -40, -40,  20, -40, -40, -20, -40),
    "before (":      (  0,   0,   0, -40,  15,  15,  15,  10, -40,  15, -40, -40, -40),
    "before '":      ( 10,  10,  10, -30,   0,  10,   0,  20, -40, -40,   0, -40, -40),
    "before =>":     (-10,   0, -10,   0, -10, -10, -10,   0, -40, -40,   0, -40,  30),
    "before :=":     ( 10,   0,  10, -30, -30, -30, -30,  10, -40, -40, -40, -40, -40),
    "before end":    (  0,   0,   0,   0, -10, -10,   0,   0, -40,   0,   0,   0, -40),
}
# fmt: on

_FIT = {
    "value fits": 45,
    "value leads to a fit": 10,
    "value does not fit": -15,
    "condition fits": 15,
    "condition leads to a fit": 0,
    "condition does not fit": 0,
    "prefix fits": 0,
    "prefix leads to a fit": 5,
    "prefix does not fit": 0,
    "continues": 30,
    "whole fits": 20,
    "whole does not fit": -10,
    "needs no arguments": 0,
    "not static": -40,
    "same name": 25,
    "similar name": 12,
    "other operand": -20,
    "callback": 150,
    "next component": 50,
    "next formal": 30,
    "later formal": 10,
}
_NEARNESS = {
    "local": 20,
    "parameter": 20,
    "same file": 8,
    "enclosing unit": 4,
    "unit": 0,
    "use-visible": 3,
    "standard": 0,
    "inherited": -5,
    "declared member": 0,
    "inherited member": -10,
    "unit member": 0,
    "declared selector": 5,
    "inherited selector": -5,
    "needs a prefix": -25,
    "needs a with": -45,
    "withed already": -10,
}
_USE = {
    "used": 10,
    "used often": 14,
    "used very often": 18,
    "just used": 10,
    "used lately": 10,
    "used nearby": 7,
    "used before": 3,
    "used next": 5,
    "echo of 1": 5,
    "echo of 2": 12,
    "echo of 3": 18,
    "echo of 4": 22,
}
# Reserved words and the like, and what has been typed: set by hand.
_SPELLING = {
    "typed in full": 300,
    "one letter": 0,
    "scattered letters": -150,
    "other case": -50,
    "name in lower case": -15,
    "common keyword": 15,
    "plain keyword": 5,
    "rare keyword": -15,
    "end": 30,
    "all": 0,
    "keyword as statement": 10,
    "common attribute": 30,
    "usual attribute": 10,
    "rare attribute": -35,
    "usual word": 20,
    "argument of a pragma": 80,
    "everyday name": 6,
    "name out of the way": -10,
    "result attribute": 30,
    "withed package": 60,
}

WEIGHTS = {
    **{f"{kind} {when}": each for when, row in _BY_KIND.items() for kind, each in zip(_KINDS, row, strict=True)},
    **_FIT,
    **_NEARNESS,
    **_USE,
    **_SPELLING,
}
