// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Vector instructions, chosen at run time. A loop is written once, over packs:
//
//     with_vectors([&](auto width) {
//         using doubles = pack< double, decltype(width) >;
//         for (std::size_t j = 0; j < n; j += doubles::size)
//             (doubles::load(a + j) - doubles(x)).store(b + j);
//     });
//
// Only what is inlined into that lambda is compiled for AVX2, so a function
// that it calls with packs must be BOOST_FORCEINLINE.
//
// Every lane is rounded as a lone number would be. A result is therefore the
// same at every width, provided that the caller settles ties by position and
// never by lane, and adds no floating numbers across lanes.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_SIMD_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_SIMD_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

#include <cfloat>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__aarch64__))
#define BOOST_GRAPH_MATCHING_VECTORS
#if defined(__SSE2__)
#define BOOST_GRAPH_MATCHING_AVX2 __attribute__((target("avx2")))
#endif
#endif

// This precedes a loop of few and fixed turns, which GCC leaves rolled at -O2.
#if defined(__GNUC__) && __GNUC__ >= 8 && !defined(__clang__)
#define BOOST_GRAPH_MATCHING_UNROLL _Pragma("GCC unroll 16")
#else
#define BOOST_GRAPH_MATCHING_UNROLL
#endif

namespace boost
{
namespace graph
{
namespace matching_detail
{

// These are the widths of a pack. One lane holds any type of number, and also
// serves for the end of an array that fills no wider pack.
using one_lane = std::integral_constant< std::size_t, 0 >;
using bytes_16 = std::integral_constant< std::size_t, 16 >;
using bytes_32 = std::integral_constant< std::size_t, 32 >;

template < class T, class Width >
class pack;

// A comparison gives a mask, which selects among any lanes of the same size.
template < std::size_t LaneBytes, class Width >
struct lane_mask;

template < std::size_t LaneBytes >
struct lane_mask< LaneBytes, one_lane >
{
    // Bit k is set if the comparison held in lane k.
    unsigned bits() const { return lanes; }
    lane_mask operator&(lane_mask b) const { return { lanes && b.lanes }; }
    lane_mask operator|(lane_mask b) const { return { lanes || b.lanes }; }
    lane_mask operator~() const { return { !lanes }; }

    bool lanes;
};

// Hides a product from a compiler that would fuse it with the next sum, and
// so round once where another processor rounds twice.
template < class Lanes >
BOOST_FORCEINLINE void keep_unfused(Lanes& product, std::true_type)
{
#if defined(__GNUC__) && defined(__FMA__) && defined(__SSE2_MATH__)
    __asm__("" : "+x"(product));
#elif defined(__GNUC__) && defined(__aarch64__)
    __asm__("" : "+w"(product));
#elif defined(__GNUC__) && defined(__FP_FAST_FMA)
    __asm__("" : "+m"(product));
#else
    static_cast< void >(product);
#endif
}
template < class Lanes >
BOOST_FORCEINLINE void keep_unfused(Lanes&, std::false_type)
{
}
template < class T >
using is_float_or_double = std::integral_constant< bool,
    std::is_same< T, float >::value || std::is_same< T, double >::value >;

// The x87 unit keeps more digits in its registers than a number has in memory.
// This drops them, so that the same sum always compares equal to itself.
template < class T >
BOOST_FORCEINLINE T rounded(T x)
{
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 2
    const volatile T stored = x;
    return stored;
#else
    return x;
#endif
}

template < class T >
class pack< T, one_lane >
{
public:
    using mask = lane_mask< sizeof(T), one_lane >;
    static constexpr std::size_t size = 1;

    // Every lane is x.
    explicit pack(T x) : m_lane(rounded(x)) { }

    // Lane k is from[k], converted to T. No alignment is needed.
    template < class U >
    static pack load(const U* from)
    {
        return pack(static_cast< T >(*from));
    }

    // Lane k is lane(k), converted to T.
    template < class Lane >
    static pack generate(const Lane& lane)
    {
        return pack(static_cast< T >(lane(std::size_t(0))));
    }

    void store(T* to) const { *to = m_lane; }
    T operator[](std::size_t) const { return m_lane; }
    T least() const { return m_lane; }
    T greatest() const { return m_lane; }

    pack operator+(pack b) const { return pack(m_lane + b.m_lane); }
    pack operator-(pack b) const { return pack(m_lane - b.m_lane); }
    pack operator*(pack b) const
    {
        T product = m_lane * b.m_lane;
        keep_unfused(product, is_float_or_double< T >());
        return pack(product);
    }
    mask operator<(pack b) const { return { m_lane < b.m_lane }; }
    mask operator<=(pack b) const { return { m_lane <= b.m_lane }; }
    mask operator==(pack b) const { return { m_lane == b.m_lane }; }

    friend pack choose(mask m, pack a, pack b) { return m.lanes ? a : b; }

    // Both give b where either is NaN.
    friend pack smaller(pack a, pack b) { return choose(a < b, a, b); }
    friend pack larger(pack a, pack b) { return choose(b < a, a, b); }

private:
    T m_lane;
};

#ifdef BOOST_GRAPH_MATCHING_VECTORS

template < class T, std::size_t Bytes >
struct vector_of
{
    // GCC ignores this attribute on a dependent alias.
    // NOLINTNEXTLINE(modernize-use-using)
    typedef T type __attribute__((vector_size(Bytes)));
};

// These collect the sign bit of each lane.
#ifdef BOOST_GRAPH_MATCHING_AVX2
inline int sign_bits(const vector_of< std::int32_t, 16 >::type& x)
{
    return __builtin_ia32_movmskps((vector_of< float, 16 >::type)x);
}
inline int sign_bits(const vector_of< std::int64_t, 16 >::type& x)
{
    return __builtin_ia32_movmskpd((vector_of< double, 16 >::type)x);
}
BOOST_GRAPH_MATCHING_AVX2 inline int sign_bits(
    const vector_of< std::int32_t, 32 >::type& x)
{
    return __builtin_ia32_movmskps256((vector_of< float, 32 >::type)x);
}
BOOST_GRAPH_MATCHING_AVX2 inline int sign_bits(
    const vector_of< std::int64_t, 32 >::type& x)
{
    return __builtin_ia32_movmskpd256((vector_of< double, 32 >::type)x);
}
#else
template < class Lanes >
int sign_bits(const Lanes& x)
{
    int bits = 0;
    for (std::size_t k = 0; k < sizeof x / sizeof x[0]; ++k)
        bits |= static_cast< int >(x[k] & (1 << k));
    return bits;
}
#endif

// Masks and packs have copy constructors of their own so that they are passed
// in memory wherever a call is not inlined. Code with and without AVX2 would
// disagree about the registers.
template < std::size_t LaneBytes, class Width >
struct lane_mask
{
    using lanes_type = typename vector_of<
        std::conditional_t< LaneBytes == 4, std::int32_t, std::int64_t >,
        Width::value >::type;

    BOOST_FORCEINLINE explicit lane_mask(const lanes_type& x) : lanes(x) { }
    BOOST_FORCEINLINE lane_mask(const lane_mask& b) : lanes(b.lanes) { }
    lane_mask& operator=(const lane_mask&) = default;

    BOOST_FORCEINLINE unsigned bits() const
    {
        return static_cast< unsigned >(sign_bits(lanes));
    }
    BOOST_FORCEINLINE lane_mask operator&(const lane_mask& b) const
    {
        return lane_mask(lanes & b.lanes);
    }
    BOOST_FORCEINLINE lane_mask operator|(const lane_mask& b) const
    {
        return lane_mask(lanes | b.lanes);
    }
    BOOST_FORCEINLINE lane_mask operator~() const { return lane_mask(~lanes); }

    lanes_type lanes;
};

// The members mean what they do for one lane.
template < class T, class Width >
class pack
{
    static_assert(sizeof(T) == 4 || sizeof(T) == 8, "a lane has 32 or 64 bits");
    using lanes_type = typename vector_of< T, Width::value >::type;

public:
    using mask = lane_mask< sizeof(T), Width >;
    static constexpr std::size_t size = Width::value / sizeof(T);

    BOOST_FORCEINLINE explicit pack(T x) : m_lanes(x - lanes_type()) { }
    BOOST_FORCEINLINE pack(const pack& b) : m_lanes(b.m_lanes) { }
    pack& operator=(const pack&) = default;

    BOOST_FORCEINLINE static pack load(const T* from)
    {
        lanes_type lanes;
        std::memcpy(&lanes, from, sizeof lanes);
        return pack(lanes);
    }
    template < class U >
    BOOST_FORCEINLINE static pack load(const U* from)
    {
        return convert(from, each_lane());
    }
    template < class Lane >
    BOOST_FORCEINLINE static pack generate(const Lane& lane)
    {
        return generate(lane, each_lane());
    }

    BOOST_FORCEINLINE void store(T* to) const
    {
        // Unlike memcpy, this store cannot change a pointer or a count, so
        // the compiler need not load those again after it.
        // NOLINTNEXTLINE(modernize-use-using)
        typedef T unaligned
            __attribute__((vector_size(Width::value), aligned(sizeof(T))));
        *reinterpret_cast< unaligned* >(to) = m_lanes;
    }
    BOOST_FORCEINLINE T operator[](std::size_t k) const { return m_lanes[k]; }
    BOOST_FORCEINLINE T least() const
    {
        pack x = smaller(*this, exchanged< 1 >(each_lane()));
        if (size > 2)
            x = smaller(x, x.template exchanged< 2 >(each_lane()));
        if (size > 4)
            x = smaller(x, x.template exchanged< 4 >(each_lane()));
        return x[0];
    }
    BOOST_FORCEINLINE T greatest() const
    {
        pack x = larger(*this, exchanged< 1 >(each_lane()));
        if (size > 2)
            x = larger(x, x.template exchanged< 2 >(each_lane()));
        if (size > 4)
            x = larger(x, x.template exchanged< 4 >(each_lane()));
        return x[0];
    }

    BOOST_FORCEINLINE pack operator+(const pack& b) const
    {
        return pack(m_lanes + b.m_lanes);
    }
    BOOST_FORCEINLINE pack operator-(const pack& b) const
    {
        return pack(m_lanes - b.m_lanes);
    }
    BOOST_FORCEINLINE pack operator*(const pack& b) const
    {
        lanes_type product = m_lanes * b.m_lanes;
        keep_unfused(product, is_float_or_double< T >());
        return pack(product);
    }
    BOOST_FORCEINLINE mask operator<(const pack& b) const
    {
        return mask((typename mask::lanes_type)(m_lanes < b.m_lanes));
    }
    BOOST_FORCEINLINE mask operator<=(const pack& b) const
    {
        return mask((typename mask::lanes_type)(m_lanes <= b.m_lanes));
    }
    BOOST_FORCEINLINE mask operator==(const pack& b) const
    {
        return mask((typename mask::lanes_type)(m_lanes == b.m_lanes));
    }

    BOOST_FORCEINLINE friend pack choose(mask m, pack a, pack b)
    {
        return pack(m.lanes ? a.m_lanes : b.m_lanes);
    }
    BOOST_FORCEINLINE friend pack smaller(pack a, pack b)
    {
        return pack(a.m_lanes < b.m_lanes ? a.m_lanes : b.m_lanes);
    }
    BOOST_FORCEINLINE friend pack larger(pack a, pack b)
    {
        return pack(a.m_lanes > b.m_lanes ? a.m_lanes : b.m_lanes);
    }

private:
    using each_lane = std::make_index_sequence< size >;

    BOOST_FORCEINLINE explicit pack(const lanes_type& x) : m_lanes(x) { }

    template < class U, std::size_t... K >
    BOOST_FORCEINLINE static pack convert(
        const U* from, std::index_sequence< K... >)
    {
        return pack(lanes_type { static_cast< T >(from[K])... });
    }
    template < class Lane, std::size_t... K >
    BOOST_FORCEINLINE static pack generate(
        const Lane& lane, std::index_sequence< K... >)
    {
        return pack(lanes_type { static_cast< T >(lane(K))... });
    }

    // Lanes that are Distance apart change places.
    template < std::size_t Distance, std::size_t... K >
    BOOST_FORCEINLINE pack exchanged(std::index_sequence< K... >) const
    {
#ifdef __clang__
        return pack(__builtin_shufflevector(
            m_lanes, m_lanes, (K ^ Distance) % size...));
#else
        return pack(__builtin_shuffle(
            m_lanes, typename mask::lanes_type { (K ^ Distance) % size... }));
#endif
    }

    lanes_type m_lanes;
};

#endif

// No pack is wider than this many bytes. Tests lower it to 16 and to 0, while
// no other thread runs, to try each instruction set.
inline std::size_t& vector_bytes_allowed()
{
    static std::size_t bytes = bytes_32::value;
    return bytes;
}

#ifdef BOOST_GRAPH_MATCHING_AVX2
template < class Loop >
BOOST_GRAPH_MATCHING_AVX2 __attribute__((flatten)) auto with_avx2(Loop& loop)
{
    return loop(bytes_32());
}
#endif

// Returns loop(width), for the widest packs that this processor has. It takes
// one lane if n elements might not fill a pack of doubles.
template < class Loop >
auto with_vectors(std::size_t n, Loop&& loop)
{
#ifdef BOOST_GRAPH_MATCHING_AVX2
    if (n >= 4 && vector_bytes_allowed() >= 32
        && __builtin_cpu_supports("avx2"))
        return with_avx2(loop);
#endif
#ifdef BOOST_GRAPH_MATCHING_VECTORS
    if (n >= 4 && vector_bytes_allowed() >= 16)
        return loop(bytes_16());
#endif
    static_cast< void >(n);
    return loop(one_lane());
}

template < class Loop >
auto with_vectors(Loop&& loop)
{
    return matching_detail::with_vectors(std::size_t(-1), loop);
}

// Calls visit(j) for packs that cover [begin, end), which holds at least one.
// The last may overlap the one before it, so a second visit must do no harm.
template < class Pack, class Visit >
BOOST_FORCEINLINE void for_each_pack(
    std::size_t begin, std::size_t end, const Visit& visit)
{
    for (; begin + Pack::size < end; begin += Pack::size)
        visit(begin);
    visit(end - Pack::size);
}

// Calls visit(j), in order, for each j below n at which the mask test(pack, j)
// holds, and returns true as soon as a visit does. The pack only names a type.
template < class Pack, class Test, class Visit >
BOOST_FORCEINLINE bool for_each_hit(
    std::size_t n, const Test& test, const Visit& visit)
{
    using lane = decltype(std::declval< Pack >()[0]);
    std::size_t j = 0;
    for (; j + 32 <= n; j += 32)
    {
        std::uint32_t hits = 0;
        BOOST_GRAPH_MATCHING_UNROLL
        for (std::size_t k = 0; k < 32; k += Pack::size)
            hits |= test(Pack(0), j + k).bits() << k;
        for (; hits != 0; hits &= hits - 1)
            if (visit(j + lowest_bit(hits)))
                return true;
    }
    for (; j < n; ++j)
        if (test(pack< lane, one_lane >(0), j).bits() != 0 && visit(j))
            return true;
    return false;
}

template < class T >
using fits_a_vector = std::integral_constant< bool,
    is_float_or_double< T >::value
        || (std::is_integral< T >::value
            && (sizeof(T) == 4 || sizeof(T) == 8)) >;

// These are with_vectors, but with one lane if no vector holds a T.
template < class T, class Loop,
    std::enable_if_t< fits_a_vector< T >::value, int > = 0 >
auto with_vectors_of(Loop&& loop)
{
    return with_vectors(loop);
}
template < class T, class Loop,
    std::enable_if_t< !fits_a_vector< T >::value, int > = 0 >
auto with_vectors_of(Loop&& loop)
{
    return loop(one_lane());
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
