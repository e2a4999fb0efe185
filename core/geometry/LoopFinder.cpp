#include "core/geometry/LoopFinder.h"

#include <algorithm>
#include <map>
#include <optional>

namespace diorama {
namespace {

/// The segments as a graph, whose vertices are their welded ends.
class SegmentGraph {
public:
    SegmentGraph(std::span<const LineSegment> segments, double tolerance) : m_tolerance(tolerance) {
        for (const LineSegment& segment : segments) {
            const Edge edge{vertexAt(segment.from), vertexAt(segment.to)};
            m_edges.push_back(edge);
            if (edge.from == edge.to) {
                m_edges.back().isUsed = true;
                continue;
            }
            m_vertices[edge.from].edges.push_back(m_edges.size() - 1);
            m_vertices[edge.to].edges.push_back(m_edges.size() - 1);
        }
    }

    std::vector<ClosedLine> takeLoops() {
        std::vector<ClosedLine> loops;
        for (const Edge& edge : m_edges)
            if (!edge.isUsed)
                walkFrom(edge.from, loops);
        return loops;
    }

private:
    struct Edge {
        size_t from, to;
        bool isUsed = false;
    };

    struct Vertex {
        Vec2 point;
        std::vector<size_t> edges = {};
        std::optional<size_t> placeInPath = {}; ///< Set while the walk's path runs through it.
    };

    /// A vertex of the walk's path, and the edge by which it was reached.
    struct Step {
        size_t vertex;
        size_t edge = 0;
        bool isForward = true; ///< Whether that edge was followed in its own direction.
    };

    /// The vertex within the tolerance of a point, which is added if there is none.
    size_t vertexAt(const Vec2& point) {
        const Vec2 cell = glm::floor(point / m_tolerance);
        for (const double x : {cell.x - 1, cell.x, cell.x + 1}) {
            const auto end = m_byCell.upper_bound({x, cell.y + 1});
            for (auto entry = m_byCell.lower_bound({x, cell.y - 1}); entry != end; ++entry)
                if (glm::distance(m_vertices[entry->second].point, point) <= m_tolerance)
                    return entry->second;
        }
        m_vertices.push_back({point});
        m_byCell.emplace(std::pair(cell.x, cell.y), m_vertices.size() - 1);
        return m_vertices.size() - 1;
    }

    /// Uses up an edge that leaves the vertex of a step. It prefers one that runs the same way as the step did.
    std::optional<Step> stepOnFrom(const Step& last) {
        std::optional<Step> next;
        for (const size_t index : m_vertices[last.vertex].edges) {
            const Edge& edge = m_edges[index];
            const bool isForward = edge.from == last.vertex;
            const bool isBetter = !next || (next->isForward != last.isForward && isForward == last.isForward);
            if (!edge.isUsed && isBetter)
                next = Step{isForward ? edge.to : edge.from, index, isForward};
        }
        if (next)
            m_edges[next->edge].isUsed = true;
        return next;
    }

    /// A depth-first walk. It backs out of loose ends, and cuts off a loop whenever it meets its own path.
    void walkFrom(size_t start, std::vector<ClosedLine>& loops) {
        std::vector<Step> path{{start}};
        m_vertices[start].placeInPath = 0;
        const auto shortenTo = [&](size_t length) {
            for (; path.size() > length; path.pop_back())
                m_vertices[path.back().vertex].placeInPath.reset();
        };
        while (!path.empty()) {
            const std::optional<Step> next = stepOnFrom(path.back());
            if (!next) {
                shortenTo(path.size() - 1);
            } else if (const std::optional<size_t> place = m_vertices[next->vertex].placeInPath) {
                std::vector<Step> steps(path.begin() + std::ptrdiff_t(*place + 1), path.end());
                steps.push_back(*next);
                if (steps.size() >= 3)
                    loops.push_back(loopOf(steps));
                shortenTo(*place + 1);
            } else {
                m_vertices[next->vertex].placeInPath = path.size();
                path.push_back(*next);
            }
        }
    }

    ClosedLine loopOf(const std::vector<Step>& steps) const {
        ClosedLine loop{.points = {}, .segment = steps.front().edge};
        double forwardLength = 0;
        for (const Step& step : steps) {
            const Edge& edge = m_edges[step.edge];
            const double length = glm::distance(m_vertices[edge.from].point, m_vertices[edge.to].point);
            forwardLength += step.isForward ? length : -length;
            loop.points.push_back(m_vertices[step.vertex].point);
        }
        if (forwardLength < 0)
            std::ranges::reverse(loop.points);
        return loop;
    }

    double m_tolerance;
    std::vector<Vertex> m_vertices;
    std::vector<Edge> m_edges;                                 ///< One for each segment, in their order.
    std::multimap<std::pair<double, double>, size_t> m_byCell; ///< The vertices, on a grid as fine as the tolerance.
};

} // namespace

std::vector<ClosedLine> findLoops(std::span<const LineSegment> segments, double tolerance) {
    if (!std::isnormal(tolerance))
        return {};
    return SegmentGraph(segments, tolerance).takeLoops();
}

} // namespace diorama
