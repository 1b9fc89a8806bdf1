#pragma once

#include "lp/per_step.h"

#include <new>

/// Compiles a function for AVX-512, for AVX2 and for any processor, and lets the loader choose.
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && defined(__x86_64__) && defined(__GLIBC__) &&         \
    !defined(__SANITIZE_THREAD__)
#define HEARTHPLAN_VECTORISED __attribute__((flatten, target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#define HEARTHPLAN_UNROLLED _Pragma("GCC unroll 32")
/// For a loop whose passes do not depend on each other. Under "omp simd", GCC would keep its local structs in memory.
#define HEARTHPLAN_INDEPENDENT _Pragma("GCC ivdep")
#else
#define HEARTHPLAN_INDEPENDENT _Pragma("omp simd")
#define HEARTHPLAN_UNROLLED
#define HEARTHPLAN_VECTORISED
#endif

namespace hearthplan::lp {

/// A vector register that straddles two cache lines takes twice as long to load.
template <class T>
struct LineAligned {
    using value_type = T;
    static constexpr std::align_val_t line{64};

    LineAligned() = default;
    template <class Other>
    explicit LineAligned(const LineAligned<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), line)); }
    void deallocate(T* memory, std::size_t /*count*/) { ::operator delete(memory, line); }
    bool operator==(const LineAligned&) const = default;
};

using Numbers = std::vector<double, LineAligned<double>>;

inline double dot(const double* one, const double* other, int count) {
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < count; ++i)
        sum += one[i] * other[i];
    return sum;
}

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
