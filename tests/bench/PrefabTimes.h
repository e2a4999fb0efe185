#pragma once

namespace diorama::bench {

/// Times prefabs and scattering in the editor's window, apart from drawing, and prints the figures as JSON.
void timePrefabs();

} // namespace diorama::bench
