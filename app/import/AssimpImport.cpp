#include "app/import/AssimpImport.h"

#include "app/import/collada/ColladaImport.h"
#include "app/import/common/AssimpReader.h"
#include "app/import/fbx/FbxImport.h"
#include "app/import/studio/StudioImport.h"
#include "app/import/threemf/ThreeMfImport.h"
#include "core/Error.h"
#include "core/Text.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QFileInfo>
#include <QStringConverter>

namespace diorama {

namespace {

Scene importBySuffix(const ModelSource& source) {
    const QString suffix = QFileInfo(source.path).suffix().toLower();
    if (suffix == "fbx")
        return importFbx(source);
    if (suffix == "dae")
        return importCollada(source);
    if (suffix == "3ds")
        return importStudio(source);
    if (suffix == "3mf")
        return importThreeMf(source);
    throw Error(Text::tr("only these kinds of file can be read: .%1").arg("gltf, .glb, .fbx, .dae, .3ds, .3mf"));
}

} // namespace

Scene importWithAssimp(const QString& path, Progress& progress, Warnings& warnings) {
    return FileBytes(path).parseWith([&](std::string_view bytes) {
        QByteArray storage;
        // Assimp cannot read a text with a byte-order mark. Unmarked files are left alone, since they may be binary.
        if (QStringConverter::encodingForData(QByteArrayView(bytes)))
            bytes = narrowText(bytes, storage);
        return importBySuffix({path, bytes, progress, warnings});
    });
}

} // namespace diorama
