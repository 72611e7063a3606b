// Times one operation in NTL or M4RI, for compare.py.
//
//     peers OPERATION P EXTENSION REPEATS < rows
//
// EXTENSION is the number of the modulus of GF(2^n), or 0 for GF(P). Each line of input is a polynomial,
// lowest coefficient first, or a row of a matrix. The output is the best time in seconds, and a summary
// of the result to compare: a degree, a rank or a count of factors.

#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_lzz_p.h>
#include <m4ri/m4ri.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

using namespace NTL;
using Row = std::vector<ZZ>;

static std::vector<Row> rows;
static int repeats;

template <class Work> static void report(Work work) {
    using Clock = std::chrono::steady_clock;
    std::chrono::duration<double> best(1e9);
    long summary = 0;
    for (int run = 0; run < repeats; run++) {
        auto start = Clock::now();
        summary = work();
        best = std::min<std::chrono::duration<double>>(best, Clock::now() - start);
    }
    std::cout << best.count() << " " << summary << "\n";
}

static GF2X bits_of(const ZZ &number) {
    GF2X f;
    for (long k = 0; k < NumBits(number); k++) SetCoeff(f, k, bit(number, k));
    return f;
}

template <class Poly, class Convert> static void on_polynomials(const std::string &operation, Convert element) {
    std::vector<Poly> f(rows.size());
    for (size_t i = 0; i < rows.size(); i++)
        for (long k = rows[i].size() - 1; k >= 0; k--) SetCoeff(f[i], k, element(rows[i][k]));
    if (operation == "multiply") report([&] { return deg(f[0] * f[1]); });
    if (operation == "divide") report([&] { return deg(f[0] / f[1]); });
    if (operation == "gcd") report([&] { return deg(GCD(f[0], f[1])); });
    if (operation == "factor") report([&] { return CanZass(f[0]).length(); });
    if (operation == "irreducible") report([&] { return IterIrredTest(f[0]); });
}

// The rows are the base, the modulus and the bits of the exponent.
static void binary_power() {
    std::vector<ZZ> numbers(3);
    for (int i = 0; i < 3; i++)
        for (size_t k = 0; k < rows[i].size(); k++) numbers[i] += rows[i][k] << k;
    GF2XModulus modulus(bits_of(numbers[1]));
    GF2X base = bits_of(numbers[0]);
    report([&] { return weight(PowerMod(base, numbers[2], modulus)); });
}

static void binary_rank() {
    mzd_t *matrix = mzd_init(rows.size(), rows.size()), *work = mzd_init(rows.size(), rows.size());
    for (size_t i = 0; i < rows.size(); i++)
        for (size_t j = 0; j < rows.size(); j++) mzd_write_bit(matrix, i, j, IsOdd(rows[i][j]));
    report([&] { return mzd_echelonize(mzd_copy(work, matrix), 0); });
}

static void word_rank() {
    mat_zz_p matrix(INIT_SIZE, rows.size(), rows.size());
    for (size_t i = 0; i < rows.size(); i++)
        for (size_t j = 0; j < rows.size(); j++) conv(matrix[i][j], rows[i][j]);
    report([&] {
        mat_zz_p work = matrix;
        return gauss(work);
    });
}

int main(int count, char **arguments) {
    if (count != 5) return 2;
    std::string operation = arguments[1];
    ZZ p = conv<ZZ>(arguments[2]), extension = conv<ZZ>(arguments[3]);
    repeats = std::stoi(arguments[4]);
    for (std::string line; std::getline(std::cin, line);) {
        std::istringstream numbers(line);
        rows.emplace_back();
        for (std::string number; numbers >> number;) rows.back().push_back(conv<ZZ>(number.c_str()));
    }
    if (extension != 0) {
        GF2E::init(bits_of(extension));
        on_polynomials<GF2EX>(operation, [](const ZZ &n) { return conv<GF2E>(bits_of(n)); });
    } else if (p == 2) {
        if (operation == "rank") binary_rank();
        else if (operation == "power") binary_power();
        else on_polynomials<GF2X>(operation, [](const ZZ &n) { return conv<GF2>(n); });
    } else if (NumBits(p) <= NTL_SP_NBITS) {
        zz_p::init(conv<long>(p));
        if (operation == "rank") word_rank();
        else on_polynomials<zz_pX>(operation, [](const ZZ &n) { return conv<zz_p>(n); });
    } else {
        ZZ_p::init(p);
        on_polynomials<ZZ_pX>(operation, [](const ZZ &n) { return conv<ZZ_p>(n); });
    }
}
