"""Prints the microseconds that the peers take on the benchmark's cases."""

import json
import timeit

from fluids.control_valve import size_control_valve_g, size_control_valve_l
from iapws import IAPWS97

GAS_VALVE = {"D1": 0.08, "D2": 0.1, "d": 0.05, "FL": 0.85, "Fd": 0.42, "xT": 0.6}


def gas(full_output: bool = False) -> object:
    return size_control_valve_g(
        T=433, MW=44.01, mu=1.4665e-5, gamma=1.3, Z=0.991, P1=680e3, P2=310e3, Q=38 / 36,
        full_output=full_output, **GAS_VALVE,
    )


def liquid(outlet: float = 220e3) -> object:
    return size_control_valve_l(
        rho=965.4, Psat=70.1e3, Pc=22120e3, mu=3.1472e-4, P1=680e3, P2=outlet, Q=0.1,
        D1=0.15, D2=0.15, d=0.1, FL=0.85, Fd=0.42,
    )


def look_up() -> IAPWS97:
    return IAPWS97(P=3.5, T=533.15)


def steam() -> object:
    state = look_up()
    return size_control_valve_g(
        T=533.15, MW=18.015, mu=state.mu, gamma=1.3, Z=state.Z, P1=3.5e6, P2=1.8e6, Q=2.5,
        full_output=True, **GAS_VALVE,
    )


CALLS = {
    "gas": gas, "liquid": liquid, "calmLiquid": lambda: liquid(420e3),
    "whole": lambda: gas(True), "lookUp": look_up, "steam": steam,
}
print(json.dumps({name: 5e4 * min(timeit.repeat(call, number=20, repeat=500)) for name, call in CALLS.items()}))
