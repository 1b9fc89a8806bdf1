#include "model/k_means.h"

#include "model/arithmetic.h"
#include "model/random.h"

#include <algorithm>
#include <limits>

namespace hearthplan {
namespace {

using Points = std::vector<std::vector<double>>;

constexpr int mostRounds = 25;

Points spreadCentres(const Points& points, int count, Random random) {
    Points centres{points[random.integer(0, static_cast<int>(points.size()) - 1)]};
    std::vector<double> distances(points.size(), std::numeric_limits<double>::infinity());
    while (std::ssize(centres) < count) {
        for (std::size_t index = 0; index < points.size(); ++index)
            distances[index] = std::min(distances[index], squaredDistance(points[index], centres.back()));
        double left = random.uniform() * sumOf(distances);
        if (left <= 0)
            break;
        std::size_t chosen = 0;
        while (chosen + 1 < points.size() && (left -= distances[chosen]) > 0)
            ++chosen;
        centres.push_back(points[chosen]);
    }
    return centres;
}

int nearestOf(const Points& centres, const std::vector<double>& point) {
    int nearest = 0;
    double least = std::numeric_limits<double>::infinity();
    for (int index = 0; index < std::ssize(centres); ++index) {
        if (const double distance = squaredDistance(point, centres[index]); distance < least) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

} // namespace

double squaredDistance(const std::vector<double>& one, const std::vector<double>& other) {
    double sum = 0;
    for (std::size_t index = 0; index < one.size(); ++index)
        sum += (one[index] - other[index]) * (one[index] - other[index]);
    return sum;
}

std::vector<int> kMeans(const Points& points, int count, std::uint64_t seed) {
    if (points.empty())
        return {};
    Points centres = spreadCentres(points, count, Random(seed));
    std::vector<int> clusters(points.size(), -1);
    std::vector<int> sizes;
    for (int round = 0; round < mostRounds; ++round) {
        const std::vector<int> before = clusters;
        Points sums(centres.size(), std::vector<double>(points.front().size()));
        sizes.assign(centres.size(), 0);
        for (std::size_t index = 0; index < points.size(); ++index) {
            clusters[index] = nearestOf(centres, points[index]);
            addInto(sums[clusters[index]], points[index]);
            ++sizes[clusters[index]];
        }
        if (clusters == before)
            break;
        for (std::size_t cluster = 0; cluster < centres.size(); ++cluster) {
            if (sizes[cluster] > 0)
                std::ranges::transform(sums[cluster], centres[cluster].begin(),
                                       [&](double sum) { return sum / sizes[cluster]; });
        }
    }
    std::vector<int> numbers;
    numbers.reserve(sizes.size());
    for (int next = 0; const int size : sizes)
        numbers.push_back(size > 0 ? next++ : -1);
    for (int& cluster : clusters)
        cluster = numbers[cluster];
    return clusters;
}

std::vector<std::size_t> mostCentral(const Points& points, const std::vector<int>& clusters) {
    std::vector<std::size_t> central(std::ranges::max(clusters) + 1);
    for (int cluster = 0; cluster < std::ssize(central); ++cluster) {
        std::vector<std::size_t> members;
        for (std::size_t index = 0; index < points.size(); ++index) {
            if (clusters[index] == cluster)
                members.push_back(index);
        }
        std::vector<double> mean(points.front().size());
        for (const std::size_t member : members)
            addInto(mean, points[member], 1 / static_cast<double>(members.size()));
        central[cluster] =
            std::ranges::min(members, {}, [&](std::size_t member) { return squaredDistance(points[member], mean); });
    }
    return central;
}

} // namespace hearthplan
