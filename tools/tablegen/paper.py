"""The parameters printed in Beylkin and Sharma, J. Chem. Phys. 155, 174117 (2021)."""

from mpmath import mp

from . import emit, exponential_sum, legendre, rational

# Table 1: eta, w e^(-eta).
TABLE_1 = [
    ("0.14778782637969565E-02", "0.86643102720141654E-01"),
    ("0.13317276413725817E-01", "0.85772060843439468E-01"),
    ("0.37063591452052541E-01", "0.83935043682917876E-01"),
    ("0.72752512422882762E-01", "0.80966197041322921E-01"),
    ("0.12023694122878568E+00", "0.76908954849297856E-01"),
    ("0.17957429395893773E+00", "0.73155207871182168E-01"),
    ("0.25353404698408727E+00", "0.72695003516315720E-01"),
    ("0.35038865278072195E+00", "0.75284255608930400E-01"),
    ("0.48210957593127668E+00", "0.77094395364519633E-01"),
    ("0.66302899315837416E+00", "0.75425062567753040E-01"),
    ("0.91181473685659087E+00", "0.68968619265031533E-01"),
    ("0.12539502287919293E+01", "0.57444804221430223E-01"),
    ("0.17244634233573395E+01", "0.42081994346945442E-01"),
    ("0.23715248262781863E+01", "0.25838539448223272E-01"),
    ("0.32613796996078355E+01", "0.12445024157255560E-01"),
    ("0.44851301690595911E+01", "0.42925415925998368E-02"),
    ("0.61680621351224838E+01", "0.93543429877359686E-03"),
    ("0.84824718723178698E+01", "0.10840885466502505E-03"),
    ("0.11665305486296793E+02", "0.52718679667616736E-05"),
    ("0.16042417132288328E+02", "0.77659740397504190E-07"),
    ("0.22061929518147089E+02", "0.22138172422680093E-09"),
    ("0.30340112094708307E+02", "0.65941617600377069E-13"),
]

# Table 2: eta and w, real and imaginary parts. A complex row also stands for its conjugate.
TABLE_2 = [
    (
        "7.0719431320570010",
        "16.487291250752115",
        "0.36443632402898501e-10",
        "0.26411751072107504e-10",
    ),
    (
        "-0.57143271715191635",
        "13.278579453233633",
        "0.18185250346753633e-6",
        "-0.21860458971399352e-5",
    ),
    (
        "-4.7193021330392506",
        "9.9835257112371032",
        "-0.99489169272055748e-3",
        "-0.23049079105203073e-3",
    ),
    (
        "-7.1704662772895089",
        "6.6712360839820768",
        "-0.25625216985879006e-1",
        "0.35818335274876982e-1",
    ),
    ("-8.4899747054724699", "3.3434804168467491", "0.16506801544880723", "0.32273964471776045"),
    ("36.564414363150973", "0", "-0.20104641661565164e-25", "0"),
    ("-3.2424239255921954", "0", "-0.39563536955042078e-3", "0"),
    ("-8.9066047733100753", "0", "0.72349945805085292", "0"),
]

TOP_ORDER = 12
NODES = 16
ASYMPTOTIC_TERMS = 7
NEAR = 0.125  # Under half the least distance between two nodes beyond the Taylor radius.


def header() -> str:
    # The printed factor before the sum is 1/(2 sqrt(pi)); these weights need 1/2.
    poles = [(mp.mpf(eta), mp.mpf(weight) / 2) for eta, weight in reversed(TABLE_1)]
    terms = [(mp.mpc(*row[:2]), mp.mpc(*row[2:])) for row in TABLE_2]
    terms += [(eta.conjugate(), w.conjugate()) for eta, w in terms if eta.imag]
    t_max = mp.exp(mp.mpf(7) / 4)
    definitions = [
        rational.table("Table 1.", "paper_rational", poles),
        exponential_sum.table("Table 2.", "paper_exponential_sum", terms, NEAR),
        emit.array(
            "z S(z) in powers of 1/z, with the integral cut at t_max.",
            "paper_asymptotic",
            [
                (-1) ** j * mp.gammainc(j + 0.5, 0, t_max**2) / (2 * mp.sqrt(mp.pi))
                for j in range(ASYMPTOTIC_TERMS)
            ],
        ),
    ]
    for suffix, about, end in (
        ("", "t_max = e^(7/4).", t_max),
        ("_1", "t_max,1 = sqrt(t_max^2 + 1).", mp.sqrt(t_max**2 + 1)),
    ):
        rule = [(end * (1 + x) / 2, end * w / 2) for x, w in legendre.legendre_rule(NODES)]
        definitions += [
            emit.constant(about, f"paper_t_max{suffix}", end),
            legendre.table(f"{NODES} nodes up to it.", f"paper_gauss_legendre{suffix}", rule, NEAR),
        ]
    return emit.header(definitions)
