#pragma once

#include <cstdint>
#include <vector>

namespace hearthplan {

/// The cluster of each point, numbered from zero without gaps: Lloyd's method from a k-means++ start (Arthur and
/// Vassilvitskii 2007). There are fewer than `count` clusters only where there are fewer distinct points.
std::vector<int> kMeans(const std::vector<std::vector<double>>& points, int count, std::uint64_t seed = 1);
/// For each cluster, the point that is nearest to its mean.
std::vector<std::size_t> mostCentral(const std::vector<std::vector<double>>& points, const std::vector<int>& clusters);

double squaredDistance(const std::vector<double>& one, const std::vector<double>& other);

} // namespace hearthplan
