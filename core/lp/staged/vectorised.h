#pragma once

#include "lp/per_step.h"

/// Compiles a function twice, and lets the loader choose the copy for AVX2 and FMA where the processor has it.
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && defined(__x86_64__) && defined(__GLIBC__) &&         \
    !defined(__SANITIZE_THREAD__)
#define HEARTHPLAN_VECTORISED __attribute__((flatten, target_clones("arch=x86-64-v3", "default")))
#define HEARTHPLAN_UNROLLED _Pragma("GCC unroll 32")
#else
#define HEARTHPLAN_UNROLLED
#define HEARTHPLAN_VECTORISED
#endif

namespace hearthplan::lp {

/// Asks for memory that will soon be read, where the processor cannot foresee that.
inline void prefetch([[maybe_unused]] const double* first, [[maybe_unused]] int count) {
#ifdef __GNUC__
    constexpr int perCacheLine = 8;
    for (int i = 0; i < count; i += perCacheLine)
        __builtin_prefetch(first + i);
#endif
}

/// `target[i] += factor[firstStep + i] * source[i]`, for arrays that do not overlap.
inline void addProduct(double* __restrict target, const PerStep& factor, int firstStep, const double* __restrict source,
                       int count) {
    if (factor.isConstant()) {
        const double constant = factor[0];
        for (int i = 0; i < count; ++i)
            target[i] += constant * source[i];
    } else {
        const double* varying = factor.values().data() + firstStep;
        for (int i = 0; i < count; ++i)
            target[i] += varying[i] * source[i];
    }
}

} // namespace hearthplan::lp
