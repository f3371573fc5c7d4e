/* Coalescence in a stirred tank as a plain C loop, with the mechanism compiled in: the speed to match.
 *
 *     coalescence PARTICLES FREQUENCY
 *
 * A + B -> R and R + B -> S, fed unmixed, with a mean residence time of 1. Like Retort, it follows 32 populations down
 * the life expectation, and lets an element react only when it collides, by Cash and Karp's pair at the same tolerance.
 * It prints the collisions, the seconds, and the mean outlet of S with its standard error.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { A, B, R, S, SPECIES, REALIZATIONS = 32 };

static const double K1 = 10, K2 = 2, TOLERANCE = 1e-5;

typedef struct {
    double c[SPECIES], life;
} Element;

static uint64_t seed = 1;

/* Steele, Lea and Flood's SplitMix64, which is Java's SplittableRandom. */
static uint64_t bits(void) {
    uint64_t z = seed += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static double uniform(void) { return (bits() >> 11) * 0x1p-53; }

static inline void rates(const double *c, double *r) {
    double first = K1 * c[A] * c[B], second = K2 * c[R] * c[B];
    r[A] = -first;
    r[B] = -first - second;
    r[R] = first - second;
    r[S] = second;
}

#define EACH for (int i = 0; i < SPECIES; i++)

static void react(Element *e, double life) {
    double *y = e->c, left = e->life - life, h = left;
    double k1[SPECIES], k2[SPECIES], k3[SPECIES], k4[SPECIES], k5[SPECIES], k6[SPECIES], t[SPECIES];
    e->life = life;
    while (left > 0) {
        rates(y, k1);
        EACH t[i] = y[i] + h * (1. / 5 * k1[i]);
        rates(t, k2);
        EACH t[i] = y[i] + h * (3. / 40 * k1[i] + 9. / 40 * k2[i]);
        rates(t, k3);
        EACH t[i] = y[i] + h * (3. / 10 * k1[i] - 9. / 10 * k2[i] + 6. / 5 * k3[i]);
        rates(t, k4);
        EACH t[i] = y[i] + h * (-11. / 54 * k1[i] + 5. / 2 * k2[i] - 70. / 27 * k3[i] + 35. / 27 * k4[i]);
        rates(t, k5);
        EACH t[i] = y[i] + h * (1631. / 55296 * k1[i] + 175. / 512 * k2[i] + 575. / 13824 * k3[i]
                                + 44275. / 110592 * k4[i] + 253. / 4096 * k5[i]);
        rates(t, k6);
        double squares = 0;
        EACH {
            t[i] = y[i] + h * (37. / 378 * k1[i] + 250. / 621 * k3[i] + 125. / 594 * k4[i] + 512. / 1771 * k6[i]);
            double gap = (37. / 378 - 2825. / 27648) * k1[i] + (250. / 621 - 18575. / 48384) * k3[i]
                         + (125. / 594 - 13525. / 55296) * k4[i] - 277. / 14336 * k5[i] + (512. / 1771 - .25) * k6[i];
            double error = h * gap / (1 + fabs(y[i]));
            squares += error * error;
        }
        squares *= 1 / (TOLERANCE * TOLERANCE);
        if (squares <= 1) {
            EACH y[i] = t[i];
            if ((left -= h) <= 0) return;
        }
        double growth = 0.9 / sqrt(sqrt(sqrt(squares)));
        h *= growth > 4 ? 4 : growth > 0.1 ? growth : 0.1;
        if (h > left) h = left;
    }
}

/* Returns the mean outlet of S of one population. */
static double realize(Element *all, int n, double frequency, long *collisions) {
    double life = 40, hazard = -log(1 - uniform());
    for (int count = 0; count <= n; count++) {
        double joins = count < n ? -log((count + 1 - uniform()) / n) : 0, rate = frequency * count / 2;
        while (rate * (life - joins) > hazard) {
            life -= hazard / rate;
            hazard = -log(1 - uniform());
            uint64_t pair = bits();
            Element *p = all + ((pair >> 32) * count >> 32), *q = all + ((pair & 0xffffffff) * count >> 32);
            react(p, life);
            react(q, life);
            EACH p->c[i] = q->c[i] = (p->c[i] + q->c[i]) / 2;
            ++*collisions;
        }
        hazard -= rate * (life - joins);
        life = joins;
        if (count < n) all[count] = (Element){{count % 2 ? 2 : 0, count % 2 ? 0 : 2}, life};
    }
    double sum = 0;
    for (Element *e = all; e < all + n; e++) {
        react(e, 0);
        sum += e->c[S];
    }
    return sum / n;
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    int n = atoi(argv[1]) / REALIZATIONS;
    Element *all = malloc(n * sizeof *all);
    if (!all) return 1;
    long collisions = 0;
    double sum = 0, squares = 0, start = now();
    for (int r = 0; r < REALIZATIONS; r++) {
        double outlet = realize(all, n, atof(argv[2]), &collisions);
        sum += outlet;
        squares += outlet * outlet;
    }
    double mean = sum / REALIZATIONS;
    printf("%ld %g %.9g %g\n", collisions, now() - start, mean, sqrt((squares / REALIZATIONS - mean * mean) / (REALIZATIONS - 1)));
    free(all);
    return 0;
}
