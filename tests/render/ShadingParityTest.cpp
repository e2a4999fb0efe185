#include "core/explain/Compositor.h"
#include "tests/render/ShadingScenes.h"
#include "tests/support/Studio.h"
#include "tests/support/Suite.h"

#include <map>
#include <numeric>

namespace diorama::test {

/// Holds the shading model on the processor, in core/shading, to what the GLSL draws.
///
/// Each row of the property table for materials, textures, lights and the world is a case, and so is each choice of
/// such a row. The case looks for a scene in which the setting changes the processor's picture, and then compares the
/// two sides before and after the change. So a new row fails until both sides use it, with no change to this file.
/// ShadingScenes.cpp lists the rows that are not shading.
class ShadingParityTest : public QObject {
    Q_OBJECT

    /// The colours at m_probes, in levels from 0 to 255.
    using Colors = std::vector<Vec3>;

    static constexpr int anyValue = -1;
    /// The two sides agree on a pixel if no channel differs by more levels than this.
    static constexpr double tolerance = 3;
    // The shares of the pixels that must agree. The edges of shadows, of cut-outs and of texels may fall on either side
    // of a pixel's middle, and the few pixels that a change moves often lie at such edges. If one side ignores the
    // setting, hardly any of those agree.
    static constexpr double minAgreementInPicture = 0.9;
    static constexpr double minAgreementInChange = 0.75;
    /// A change is visible if it moves `minChangedProbes` pixels by this many levels.
    static constexpr double visibleLevels = 8;
    static constexpr size_t minChangedProbes = 20;

    static constexpr auto whereToImplement =
        "A setting that changes the picture is needed on both sides.\n"
        " - In GLSL: render/shaders (surface.frag, lighting.glsl, pbr.glsl or environment.glsl). Its uniform is set in "
        "render/draw/SurfacePainter.cpp for a material, and in render/uniforms for a light, the sky or the world.\n"
        " - On the processor: core/shading (SurfaceShader.cpp, Brdf.cpp, Fragment.cpp, Lighting.cpp or SkyLight.cpp).\n"
        "If it is not shading, add it to `notShading` in tests/render/ShadingScenes.cpp, with the reason.";

    Colors computed(const Scene& scene) const {
        const Poses poses(scene);
        const Compositor compositor(scene, poses, m_scenes.view);
        Colors colors;
        for (const QPoint probe : m_probes)
            colors.push_back(compositor.displayColorAt(probe) * 255.0);
        return colors;
    }

    Colors drawn(const Scene& scene) {
        // One renderer serves all the cases, so that each variant of the shaders is compiled once.
        if (!m_studio)
            m_studio = std::make_unique<Studio>();
        m_studio->scene = scene;
        m_studio->view = m_scenes.view;
        m_studio->draw();
        Colors colors;
        for (const QPoint probe : m_probes)
            colors.push_back(m_studio->pixel(probe.x(), probe.y()));
        return colors;
    }

    /// The indices of the probes at which two pictures differ by more than `levels`.
    static std::vector<size_t> differences(const Colors& first, const Colors& second, double levels) {
        std::vector<size_t> found;
        for (size_t probe = 0; probe < first.size(); ++probe) {
            if (!(largest(glm::abs(first[probe] - second[probe])) <= levels))
                found.push_back(probe);
        }
        return found;
    }

    /// Describes how the two sides differ at some of the probes. The text is empty if they agree well enough.
    QString disagreement(const Colors& processor, const Colors& glsl, const std::vector<size_t>& probes,
                         double minAgreement = minAgreementInChange) const {
        std::vector<size_t> wrong;
        std::ranges::set_intersection(differences(processor, glsl, tolerance), probes, std::back_inserter(wrong));
        if (double(wrong.size()) <= double(probes.size()) * (1 - minAgreement))
            return {};
        const size_t example = wrong[wrong.size() / 2];
        return QString("%1 of %2 pixels differ. At %3, %4, with the GLSL's taken as expected: %5")
            .arg(wrong.size())
            .arg(probes.size())
            .arg(m_probes[example].x())
            .arg(m_probes[example].y())
            .arg(mismatch(glm::round(processor[example]), glsl[example], tolerance));
    }

    /// The same for a whole scene.
    QString disagreementIn(const Scene& scene) {
        std::vector<size_t> all(m_probes.size());
        std::iota(all.begin(), all.end(), 0);
        return disagreement(computed(scene), drawn(scene), all, minAgreementInPicture);
    }

    /// Names the settings whose return to their default makes the two sides agree on a scene.
    QString suspectsIn(const Scene& scene) {
        QStringList suspects;
        for (const Property* setting : ShadingScenes::settings()) {
            Scene plainer = scene;
            if (change(plainer, *setting, setting->defaultValue) && disagreementIn(plainer).isEmpty())
                suspects.append(ShadingScenes::nameOf(*setting));
        }
        return suspects.join(", ");
    }

    /// Gives a value to each object for which the row's `when` condition holds. Returns false if nothing changed.
    static bool change(Scene& scene, const Property& setting, const Value& value) {
        bool hasChanged = false;
        for (const uint32_t id : idsOf(scene, setting.owner)) {
            if (setting.mattersTo(scene, id) && setting.get(scene, id) != value) {
                setting.set(scene, id, value);
                hasChanged = true;
            }
        }
        return hasChanged;
    }

    /// A scene before any change, with its two pictures once they have been needed.
    struct Original {
        Scene scene;
        Colors computed = {};
        Colors drawn = {};
    };

    /// All the cases try the same scenes in the same order, which lets them share pictures and compiled shaders.
    Original& original(unsigned seed) {
        if (!m_originals.contains(seed))
            m_originals.emplace(seed, Original{m_scenes.make(seed)});
        return m_originals.at(seed);
    }

    /// A change of one setting that shows in the processor's picture.
    struct VisibleChange {
        unsigned seed = 0;
        Scene scene;
        Colors computed;
        std::vector<size_t> changedProbes;
    };

    std::optional<VisibleChange> findVisibleChange(const Property& setting, int choice) {
        constexpr unsigned maxSeeds = 4000;
        constexpr int maxPictures = 1000;
        int pictures = 0;
        for (unsigned seed = 1; seed <= maxSeeds && pictures < maxPictures; ++seed) {
            Original& before = original(seed);
            if (setting.owner == Owner::Material &&
                !setting.mattersTo(before.scene, ShadingScenes::frontMaterial.value))
                continue;
            // Some settings, such as where fog ends, show only after a long drag.
            Random random(seed + maxSeeds);
            const double dragPixels = std::array{100.0, 600.0, 4000.0}[pictures % 3];
            const Value value = choice == anyValue
                                    ? ShadingScenes::likelyValue(setting, before.scene, random, dragPixels)
                                    : Value(double(choice));
            Scene scene = before.scene;
            if (!change(scene, setting, value))
                continue;
            ++pictures;
            if (before.computed.empty())
                before.computed = computed(before.scene);
            const Colors after = computed(scene);
            const std::vector<size_t> changedProbes = differences(before.computed, after, visibleLevels);
            if (changedProbes.size() >= minChangedProbes)
                return VisibleChange{seed, scene, after, changedProbes};
        }
        return {};
    }

    const ShadingScenes m_scenes;
    std::vector<QPoint> m_probes;
    std::map<unsigned, Original> m_originals;
    std::unique_ptr<Studio> m_studio;

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("isEs");
        QTest::newRow("gl") << false;
    }

    void initTestCase() {
        // Nearly all the time goes to compiling shaders that draw one small picture, so llvmpipe need not optimise
        // them.
        qputenv("GALLIVM_PERF", "nopt");

        // An odd spacing meets every phase of a stipple.
        constexpr int spacing = 7;
        for (int y = spacing / 2; y < m_scenes.view.size.height(); y += spacing)
            for (int x = spacing / 2; x < m_scenes.view.size.width(); x += spacing)
                m_probes.emplace_back(x, y);
    }

    void cleanupTestCase() { m_studio.reset(); }

    void eachExclusionNamesARow() {
        QStringList names;
        for (const Property& row : allProperties()) {
            names.append(ShadingScenes::nameOf(row));
            for (size_t choice = 0; choice < row.choices.size(); ++choice)
                names.append(ShadingScenes::nameOf(row, choice));
        }
        for (const QString& name : ShadingScenes::exclusions())
            QVERIFY2(names.contains(name), qPrintable(name));
    }

    // A setting that only one side has spoils every scene that uses it, and so fails the cases of other settings too.
    // This test names it.
    void randomScenesAgree() {
        for (unsigned seed = 1; seed <= 16; ++seed) {
            const Scene& scene = original(seed).scene;
            const QString problem = disagreementIn(scene);
            if (!problem.isEmpty())
                QFAIL(qPrintable(QString("Scene %1: %2\nThe sides agree if any one of these has its default: %3\n%4")
                                     .arg(QString::number(seed), problem, suspectsIn(scene), whereToImplement)));
        }
    }

    void bothSidesFollow_data() {
        QTest::addColumn<int>("row");
        QTest::addColumn<int>("choice");
        const std::vector<const Property*> settings = ShadingScenes::settings();
        for (size_t row = 0; row < settings.size(); ++row) {
            const Property& setting = *settings[row];
            if (setting.choices.empty())
                QTest::newRow(qPrintable(ShadingScenes::nameOf(setting))) << int(row) << anyValue;
            for (size_t choice = 0; choice < setting.choices.size(); ++choice) {
                if (!ShadingScenes::isExcluded(setting, choice))
                    QTest::newRow(qPrintable(ShadingScenes::nameOf(setting, choice))) << int(row) << int(choice);
            }
        }
    }

    void bothSidesFollow() {
        QFETCH(int, row);
        QFETCH(int, choice);
        const std::optional<VisibleChange> found = findVisibleChange(*ShadingScenes::settings()[row], choice);
        if (!found)
            QFAIL(qPrintable(QString("The setting changes nothing that core/shading computes, in any scene that was "
                                     "tried.\n%1")
                                 .arg(whereToImplement)));

        // Only the pixels that the change moves are compared, so that the rest of the picture cannot outvote them.
        Original& before = original(found->seed);
        if (before.drawn.empty())
            before.drawn = drawn(before.scene);
        const auto report = [&](const char* when, const QString& problem) {
            return QString(
                       "Scene %1, %2 the change: %3\nIf randomScenesAgree() fails too, start with what it names.\n%4")
                .arg(QString::number(found->seed), when, problem, whereToImplement);
        };
        const QString problemBefore = disagreement(before.computed, before.drawn, found->changedProbes);
        QVERIFY2(problemBefore.isEmpty(), qPrintable(report("before", problemBefore)));
        const QString problemAfter = disagreement(found->computed, drawn(found->scene), found->changedProbes);
        QVERIFY2(problemAfter.isEmpty(), qPrintable(report("after", problemAfter)));
    }
};

DIORAMA_SUITE(ShadingParityTest)

} // namespace diorama::test

#include "ShadingParityTest.moc"
