"""The force on H2 in Hartree-Fock theory and the basis STO-3G, by differentiating its integrals.

Where a pair of Gaussians sits on a nucleus, or on another pair, the argument of F is exactly 0.
"""

import boys.jax
import jax
import jax.numpy as jnp
import numpy as np

jax.config.update("jax_enable_x64", True)

# Three Gaussians on each atom. By symmetry, the occupied orbital is the sum of the two atoms'.
ATOM = np.repeat([0, 1], 3)
EXPONENT = np.tile([3.42525091, 0.62391373, 0.16885540], 2)
COEFFICIENT = np.tile([0.15432897, 0.53532814, 0.44463454], 2) * EXPONENT**0.75


def squared_distances(left, right):
    return ((left[:, None] - right) ** 2).sum(axis=-1)


def energy(nuclei):
    """In hartree, for positions in bohr."""
    # The product of Gaussians i and j is one of exponent p, at `centre`.
    i, j = np.indices((6, 6)).reshape(2, -1)
    a, b, place = EXPONENT[i], EXPONENT[j], nuclei[ATOM]
    p, reduced = a + b, a * b / (a + b)
    centre = (a[:, None] * place[i] + b[:, None] * place[j]) / p[:, None]
    apart = squared_distances(place, place).ravel()
    overlap = COEFFICIENT[i] * COEFFICIENT[j] * (np.pi / p) ** 1.5 * jnp.exp(-reduced * apart)
    charge = overlap / overlap.sum()  # each product's share of one electron

    def coulomb(exponent, squared):
        """Between two unit charges, with this reduced exponent."""
        return 2 * np.sqrt(exponent / np.pi) * boys.jax.F(0, exponent * squared)

    kinetic = charge @ (reduced * (3 - 2 * reduced * apart))
    attraction = charge @ coulomb(p[:, None], squared_distances(centre, nuclei)).sum(axis=1)
    rho = p[:, None] * p / (p[:, None] + p)
    repulsion = charge @ coulomb(rho, squared_distances(centre, centre)) @ charge
    return 2 * (kinetic - attraction) + repulsion + 1 / jnp.linalg.norm(nuclei[0] - nuclei[1])


if __name__ == "__main__":
    nuclei = np.array([[0.0, 0.0, 0.0], [0.4, 0.6, 1.2]])
    value, gradient = jax.jit(jax.value_and_grad(energy))(nuclei)
    print(f"energy: {value:.10f}\nforces:\n{-gradient}")
