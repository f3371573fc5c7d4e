// Times GLPK and CLP on programs that retort.bench.LpWorker has exported, so that every solver gets the same numbers.
// Each line of input is "SOLVER SECONDS FILE", and is answered by "STATUS CPU_SECONDS OBJECTIVE ITERATIONS".
#include <coin/ClpSimplex.hpp>
#include <coin/ClpSolve.hpp>
#include <glpk.h>

#include <cmath>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

// A minimization with its matrix by columns.
struct Program {
    int rows = 0, columns = 0;
    std::vector<double> rowLower, rowUpper, cost, lower, upper, value;
    std::vector<int> start{0}, index;
};

struct Answer {
    const char *status;
    double seconds, objective;
    int iterations;
};

Program read(const std::string &file) {
    std::ifstream in(file);
    auto next = [&in] {
        std::string word;
        in >> word;
        return std::strtod(word.c_str(), nullptr); // Unlike operator>>, it reads "Infinity".
    };
    Program p;
    in >> p.rows >> p.columns;
    for (int i = 0; i < p.rows; i++) {
        p.rowLower.push_back(next());
        p.rowUpper.push_back(next());
    }
    for (int j = 0; j < p.columns; j++) {
        p.cost.push_back(next());
        p.lower.push_back(next());
        p.upper.push_back(next());
        for (int terms = int(next()); terms > 0; terms--) {
            p.index.push_back(int(next()));
            p.value.push_back(next());
        }
        p.start.push_back(int(p.index.size()));
    }
    return p;
}

double cpuSeconds() {
    timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

int boundType(double lower, double upper) {
    if (std::isinf(lower)) return std::isinf(upper) ? GLP_FR : GLP_UP;
    return std::isinf(upper) ? GLP_LO : lower == upper ? GLP_FX : GLP_DB;
}

// As glpsol does it: presolve, which also scales and builds a first basis, then the primal method unless asked otherwise.
Answer glpk(const Program &p, bool dual, double limit) {
    glp_prob *lp = glp_create_prob();
    if (p.rows > 0) glp_add_rows(lp, p.rows);
    if (p.columns > 0) glp_add_cols(lp, p.columns);
    for (int i = 0; i < p.rows; i++) {
        glp_set_row_bnds(lp, i + 1, boundType(p.rowLower[i], p.rowUpper[i]), p.rowLower[i], p.rowUpper[i]);
    }
    for (int j = 0; j < p.columns; j++) {
        glp_set_obj_coef(lp, j + 1, p.cost[j]);
        glp_set_col_bnds(lp, j + 1, boundType(p.lower[j], p.upper[j]), p.lower[j], p.upper[j]);
        std::vector<int> index{0}; // GLPK counts from 1.
        std::vector<double> value{0};
        for (int k = p.start[j]; k < p.start[j + 1]; k++) {
            index.push_back(p.index[k] + 1);
            value.push_back(p.value[k]);
        }
        glp_set_mat_col(lp, j + 1, int(index.size()) - 1, index.data(), value.data());
    }
    glp_smcp options;
    glp_init_smcp(&options);
    options.presolve = GLP_ON;
    options.tm_lim = int(1000 * limit);
    if (dual) {
        options.meth = GLP_DUALP;
        options.r_test = GLP_RT_FLIP;
    }
    double started = cpuSeconds();
    int error = glp_simplex(lp, &options);
    double seconds = cpuSeconds() - started;
    const char *status = error == GLP_ENOPFS ? "infeasible"
                         : error == GLP_ENODFS ? "unbounded"
                         : error == 0 && glp_get_status(lp) == GLP_OPT ? "optimal" : "stopped";
    Answer answer{status, seconds, glp_get_obj_val(lp), glp_get_it_cnt(lp)};
    glp_delete_prob(lp);
    return answer;
}

// With presolve and the clp program's automatic perturbation. CLP chooses the method unless asked for the dual one.
Answer clp(const Program &p, bool dual, double limit) {
    ClpSimplex lp;
    lp.setLogLevel(0);
    lp.loadProblem(p.columns, p.rows, p.start.data(), p.index.data(), p.value.data(), p.lower.data(), p.upper.data(),
                   p.cost.data(), p.rowLower.data(), p.rowUpper.data());
    lp.setPerturbation(50);
    lp.setMaximumSeconds(limit);
    ClpSolve options;
    options.setSolveType(dual ? ClpSolve::useDual : ClpSolve::automatic);
    double started = cpuSeconds();
    lp.initialSolve(options);
    double seconds = cpuSeconds() - started;
    const char *status = lp.isProvenOptimal() ? "optimal"
                         : lp.isProvenPrimalInfeasible() ? "infeasible"
                         : lp.isProvenDualInfeasible() ? "unbounded" : "stopped";
    return {status, seconds, lp.objectiveValue(), lp.numberIterations()};
}

} // namespace

int main() {
    glp_term_out(GLP_OFF);
    std::string solver, file;
    double limit;
    while (std::cin >> solver >> limit >> std::ws && std::getline(std::cin, file)) {
        bool dual = solver.find("dual") != std::string::npos;
        Answer a = (solver.rfind("GLPK", 0) == 0 ? glpk : clp)(read(file), dual, limit);
        std::printf("%s %.9f %.17g %d\n", a.status, a.seconds, a.objective, a.iterations);
        std::fflush(stdout);
    }
}
