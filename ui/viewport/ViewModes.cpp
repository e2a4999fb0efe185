#include "ui/viewport/ViewModes.h"

#include "core/Text.h"

namespace diorama {

QString viewModeName(ViewMode mode) {
    switch (mode) {
    case ViewMode::Rendered: return Text::tr("Rendered");
    case ViewMode::Solid: return Text::tr("Solid");
    case ViewMode::Wireframe: return Text::tr("Wireframe");
    case ViewMode::WireOverSolid: return Text::tr("Wire over Solid");
    case ViewMode::Depth: return Text::tr("Depth");
    case ViewMode::Normals: return Text::tr("Normals");
    case ViewMode::Uvs: return Text::tr("UVs");
    case ViewMode::FaceOrientation: return Text::tr("Face Orientation");
    case ViewMode::Overdraw: return Text::tr("Overdraw");
    case ViewMode::Ambient: return Text::tr("Ambient Alone");
    case ViewMode::Diffuse: return Text::tr("Diffuse Alone");
    case ViewMode::Specular: return Text::tr("Specular Alone");
    }
    return {};
}

bool isDiagnosticMode(ViewMode mode) {
    switch (mode) {
    case ViewMode::Rendered:
    case ViewMode::Solid:
    case ViewMode::Wireframe:
    case ViewMode::WireOverSolid: return false;
    default: return true;
    }
}

} // namespace diorama
