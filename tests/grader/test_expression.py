"""Typed formulas."""

import pytest

from grader.expression import Symbol, mark_expression, preview_expression
from grader.policy import Policy
from grader.units import parse_unit
from tests.grader.rows import rows

# Each problem is its key, the key's unit, and its symbols with their units.
PROBLEMS = {
    "udl": ("5*w*L**4/(384*E*I)", "m", "w=N/m L=m E=Pa I=m^4"),
    "prop": ("3*w*L/8", "N", "w=N/m L=m"),
    "fixing": ("-w*L**2/8", "N*m", "w=N/m L=m"),
    "twist": ("T*L/GJ", "rad", "T=N*m L=m GJ=N*m^2"),
    "box": ("(B*D**3 - b*d**3)/(6*D)", "m^3", "B=m D=m b=m d=m"),
    "tube": ("pi*(D**4 - d**4)/32", "m^4", "D=m d=m"),
    "steps": ("2*P*(L1/A1 + L2/A2)/E1", "m", "P=N L1=m L2=m A1=m^2 A2=m^2 E1=Pa"),
    "taper": ("L*log(b1/b2)", "m", "L=m b1=m b2=m"),
    "volume": ("dL/L - 2*dd/d", "", "L=m d=m dL=m dd=m"),
    "kern": ("P*(1 + 6*e/b)/(b*h)", "Pa", "P=N e=m b=m h=m"),
    "shear": ("V*A*y_bar/(I*b)", "Pa", "V=N A=m^2 y_bar=m I=m^4 b=m"),
    "moduli": ("E/(2*(1 + nu))", "Pa", "E=Pa nu="),
    "plane": ("sigma_x*sin(theta)**2 + tau_xy*cos(2*theta)", "Pa", "sigma_x=Pa tau_xy=Pa theta=rad"),
    "disc": ("t_0*exp(-r/R)", "m", "t_0=m r=m R=m"),
    "drop": ("W/A*(1 + sqrt(1 + 2*h/delta_st))", "Pa", "W=N A=m^2 h=m delta_st=m"),
    "gap": ("abs(a - x)", "m", "a=m x=m"),
    "deep": ("P*L**3/(3*E*I) + P*L/(100000*G*A)", "m", "P=N L=m E=Pa I=m^4 G=Pa A=m^2"),
    "nothing": ("0", "N", "P=N"),
}


def problem(name):
    key, unit, declared = PROBLEMS[name]
    units = dict(pair.split("=") for pair in declared.split())
    return key, {symbol: Symbol(parse_unit(its), 0.3, 1.4) for symbol, its in units.items()}, parse_unit(unit)


def mark(name, typed, **options):
    key, symbols, unit = problem(name)
    return mark_expression(key, typed, symbols, unit, **options)


RIGHT = rows(r"""
udl | 5wL^4/(384EI) ;; 5wL^4/384EI ;; 5 w L⁴ / 384 E I
udl | 5wl^4/384ei ;; 5WL^4/384EI ;; y = 5wL**4/384/E/I ;; 5.w.L^4/384.E.I
udl | (5/384)wL^4/EI ;; 5/384 wL^4/EI ;; 5/384*w*L^4/(E*I)
udl | 5 x w x L^4/(384 x E x I) ;; 5wL^4(384EI)^-1 ;; 5wL⁴÷[384EI]
udl | \frac{5wL^{4}}{384EI} ;; $\delta_{max} = \frac{5}{384}\cdot\frac{w L^4}{E I}$ ;; \left(5wL^4\right)/{384EI}
udl | 0.01302 wL^4/EI ;; 0.013wL^4/EI ;; wL^4/76.8EI ;; 1.302e-2 wL^4/EI ;; 0,01302wL^4/EI ;; 1.302×10⁻² wL⁴/EI
prop | 3wL/8 ;; 3/8 wL ;; 3/8wL ;; ⅜wL ;; .375wL ;; wL - 5wL/8 ;; R_B = 3wL/8. ;; \frac38 wL
fixing | -wL²/8 ;; −wL^2/8 ;; w(-L^2)/8 ;; wL^2/-8
twist | TL/GJ ;; TL/(G*J) ;; TL/JG ;; T L/(G J)
box | (BD³-bd³)/6D ;; BD^2/6 - bd^3/6D
tube | π(D⁴-d⁴)/32 ;; pi/32(D^4-d^4) ;; pi/32 (D^4-d^4) ;; \frac{\pi}{32}(D^2-d^2)(D^2+d^2) ;; 0.0982(D^4-d^4)
steps | 2P(L1/A1+L2/A2)/E1 ;; 2P(L_1/A_1+L_{2}/A_{2})/E_1 ;; 2PL₁/A₁E₁+2PL₂/A₂E₁ ;; 4PL1/2E1A1 + 2PL2/A2E1
taper | L ln(b1/b2) ;; L(ln b1 - ln b2) ;; L\ln\frac{b_1}{b_2} ;; L log_e(b1/b2) ;; 2.303 L log10(b1/b2)
volume | dL/L-2dd/d ;; δL/L - 2δd/d ;; ΔL/L - 2Δd/d
kern | P(1+6e/b)/bh ;; P/bh + 6Pe/hb^2 ;; P/bh (1+6e/b) ;; P/(bh)(1+6e/b) ;; P(6e+1b)/b²h
shear | VAȳ/Ib ;; V A ybar/(I b) ;; \frac{VA\bar{y}}{Ib} ;; VA\overline y/Ib ;; VAy̅/Ib
moduli | E/2(1+ν) ;; E/(2(1+nu)) ;; E/(2+2v) ;; E/2(1+μ) ;; 0.5E/(1+\nu)
plane | σx sin^2 θ + τxy cos 2θ ;; σ_x sin²θ+τ_xy cos2θ ;; sigmax sin^2(theta) + tauyx (1 - 2 sin theta sin theta)
plane | \sigma_x\sin^2\theta+\tau_{xy}\cos 2\theta
plane | σₓ(1-cos2θ)/2 + τxy sin(90° - 2θ) ;; σx/2 (1-cos 2θ) + τxy Cos(2θ)
disc | t0 e^(-r/R) ;; t_0 exp(-r/R) ;; t_o/e^{r/R} ;; t₀e^(-r/R)
drop | W/A (1+√(1+2h/δ_st)) ;; (W/A)[1+(1+2h/δst)^0.5] ;; \frac{W}{A}\left(1+\sqrt{1+\frac{2h}{\delta_{st}}}\right)
gap | |a-x| ;; 2|x-a|/2 ;; sqrt((a-x)^2) ;; ||a|-|x|| ;; max(a,x)-min(a,x)
deep | 0.333PL^3/EI + 0.00001PL/GA
nothing | 0 ;; P - P ;; 3*(0)/3 ;; 0.1P + 0.2P - 0.3P
""")


@pytest.mark.parametrize(("name", "typed"), RIGHT)
def test_right_formulas(name, typed):
    verdict = mark(name, typed)
    assert verdict.status == "correct", verdict
    assert preview_expression(typed, *problem(name)[1:]).read_as == verdict.read_as
    assert mark(name, verdict.read_as).status == "correct"


@pytest.mark.parametrize(
    ("name", "status", "reason", "typed"),
    rows(r"""
    udl | incorrect | constant-factor | wL^4/8EI ;; 0.01328wL^4/EI ;; 5wL^4/385EI ;; 1.02*5wL^4/384EI ;; 0.01wL^4/EI
    udl | incorrect | wrong-sign | -5wL^4/384EI
    udl | incorrect | wrong-dimension | 5wL^3/384EI ;; 5wL^4/384*E*I ;; 7
    udl | incorrect | mixed-dimensions | wL^4/EI + w ;; sin(L) ;; L^L
    udl | incorrect | wrong-expression | 0 ;; L ;; L/0 ;; L√(-1)
    deep | incorrect | wrong-expression | PL^3/3EI ;; 0.333PL^3/EI
    box | incorrect | wrong-expression | (bD^3-Bd^3)/6D
    gap | incorrect | wrong-expression | a - x
    nothing | incorrect | wrong-expression | P ;; 1e-12 P
    udl | invalid | unknown-symbol | 5qL^4/384EI ;; I don't know ;; __import__("os") ;; 5wL^4/384EI mm
    udl | invalid | ambiguous | 5wL4/384EI ;; 5(wL)4/EI
    drop | invalid | ambiguous | W/A(1+√(1+2h/δ_st))
    udl | invalid | unreadable | 5wL^4/(384EI ;; 5wL^4/ ;; wL^ ;; () ;; y = ;; w ! L ;; sin
    udl | invalid | several-values | wL or L ;; wL, L ;; y = wL, y = L
    udl | invalid | out-of-range | L^9^9^9 ;; 1e999 L ;; L^1000
    """),
)
def test_other_formulas(name, status, reason, typed):
    verdict = mark(name, typed)
    assert (verdict.status, verdict.reason) == (status, reason), verdict


@pytest.mark.parametrize(
    "typed", ["L+" * 600 + "L", "(" * 200 + "L" + ")" * 200, "√" * 300 + "L", "L^" * 300 + "L", "π" * 99]
)
def test_long_or_deep_formulas_are_refused(typed):
    assert mark("udl", typed).reason == "too-long"


def test_a_long_formula_is_marked():
    assert mark("prop", " + ".join(["3*w*L/(8*50)"] * 50)).status == "correct"


def test_the_reading_shows_the_brackets():
    assert mark("udl", "5wl^4/384EI").read_as == "5·w·L⁴/(384·E·I)"


def test_signs_and_senses():
    assert mark("fixing", "wL^2/8", magnitude=True).status == "correct"
    assert mark("fixing", "wL^2/8 (hogging)", positive="sagging").status == "correct"
    assert mark("fixing", "-wL^2/8 hogging", positive="sagging").status == "correct"
    assert mark("udl", "5wL^4/384EI ↓", magnitude=True).status == "correct"
    assert mark("fixing", "wL^2/8", policy=Policy(wrong_sign_credit=0.5)).credit == 0.5


@pytest.mark.parametrize("key", ["w*q", "sqrt(-L)"])
def test_a_bad_key_is_the_authors_error(key):
    with pytest.raises(ValueError, match="key"):
        mark_expression(key, "L", *problem("prop")[1:])
