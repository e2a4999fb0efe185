#pragma once

#include <cstddef>
#include <string_view>

namespace diorama {

/// Reading a mapped file past its end kills the process, and another program may shorten the file at any time.
/// While this lives, such a read gives zeros instead.
class MappingGuard {
public:
    explicit MappingGuard(std::string_view mapping);
    ~MappingGuard();
    MappingGuard(const MappingGuard&) = delete;
    MappingGuard& operator=(const MappingGuard&) = delete;

    /// False if too many files are mapped at once.
    bool isGuarding() const;
    /// Whether a read has met the end.
    bool wasCutShort() const;

private:
    size_t m_slot = 0;
};

} // namespace diorama
