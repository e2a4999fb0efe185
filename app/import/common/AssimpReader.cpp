#include "app/import/common/AssimpReader.h"

#include "app/import/common/AssimpFiles.h"
#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QScopeGuard>

#include <assimp/DefaultLogger.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/config.h>
#include <glm/gtc/type_ptr.hpp>

namespace diorama {

namespace {

/// Passes on Assimp's reports of progress.
class AssimpProgress final : public Assimp::ProgressHandler {
public:
    explicit AssimpProgress(Progress& progress) : m_progress(progress) {}

    bool Update(float fraction) override {
        m_progress.report(std::clamp(double(fraction), 0.0, 1.0));
        return true;
    }

private:
    Progress& m_progress;
};

/// Turns the lines of Assimp's log that tell of a loss into warnings. The other lines are of no use to a user.
class AssimpLog final : public Assimp::LogStream {
public:
    explicit AssimpLog(const ModelSource& source) : m_source(source) {}

    void write(const char* line) override {
        const QString text = decodeText(line);
        const auto holdsAny = [&](const QStringList& phrases) {
            return std::ranges::any_of(phrases, [&](const QString& phrase) { return text.contains(phrase); });
        };
        if (holdsAny({"length of input data unexpected", "ignoring vertex data channel", "ignoring UV channel",
                      "ignoring vertex color channel", "ignoring material assignments", "3DS: Unknown material"}))
            warn(Text::tr("some normals, UVs, colours or materials of a mesh cannot be read, and are left out"));
        else if (holdsAny(
                     {"Unable to find geometry", "Unable to resolve reference to instanced node", "index overflow"}))
            warn(Text::tr("a part is damaged or missing, and is left out: %1").arg(text.section(": ", 1).trimmed()));
    }

private:
    void warn(const QString& cause) { m_source.warnings.add(fileNameOf(m_source.path), cause); }

    const ModelSource& m_source;
};

} // namespace

const aiScene& readWithAssimp(Assimp::Importer& importer, const ModelSource& source, std::string_view bytes,
                              const char* suffix) {
    constexpr double assimpsShare = 0.5;
    source.progress.narrowTo(0, assimpsShare);
    const std::string name = std::string("model.") + suffix;
    // Assimp takes ownership of these three objects.
    importer.SetProgressHandler(new AssimpProgress(source.progress));
    importer.SetIOHandler(new AssimpFiles(name, bytes));
    Assimp::DefaultLogger::create(nullptr, Assimp::Logger::NORMAL, 0)
        ->attachStream(new AssimpLog(source), Assimp::Logger::Warn | Assimp::Logger::Err);
    const auto closeLog = qScopeGuard([] { Assimp::DefaultLogger::kill(); });
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);

    const aiScene* scene = importer.ReadFile(name, 0);
    if (!scene || !scene->mRootNode) {
        const QString cause = decodeText(importer.GetErrorString()).replace(name.c_str(), fileNameOf(source.path));
        throw Error(Text::tr("it cannot be read: %1").arg(cause));
    }
    source.progress.narrowTo(assimpsShare, 1 - assimpsShare);
    return *scene;
}

Mat4 matrixOf(const aiNode& node) {
    // Assimp stores a matrix by rows, and GLM by columns.
    return {glm::transpose(glm::make_mat4(&node.mTransformation.a1))};
}

} // namespace diorama
