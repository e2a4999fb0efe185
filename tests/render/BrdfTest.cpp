#include "core/shading/Brdf.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Holds Brdf::sample() to Brdf::pdf() and Brdf::evaluate(), by comparing random samples with sums over the hemisphere.
class BrdfTest : public QObject {
    Q_OBJECT

    static constexpr int sampleCount = 40'000;

    /// A random surface, seen from a random direction above it.
    struct Case {
        explicit Case(unsigned seed) : random(seed) {
            // The sums could not resolve the highlight of a smoother surface.
            brdf = {.normal = glm::normalize(random.vector(-1, 1)),
                    .baseColor = random.vector(0, 1),
                    .metallic = std::clamp(random.real(-0.5, 1.5), 0.0, 1.0),
                    .roughness = random.real(0.3, 1),
                    .glossTint = random.vector(0, 2),
                    .sheen = seed % 2 == 0 ? random.vector(0, 1) : Vec3(0),
                    .sheenRoughness = random.real(0.3, 1)};
            const Vec3 tangent = perpendicular(brdf.normal);
            frame = Mat3(tangent, glm::cross(brdf.normal, tangent), brdf.normal);
            toEye = randomDirection();
        }

        /// The polar angle is measured from the normal. Both angles are in radians.
        Vec3 direction(double polar, double azimuth) const {
            const double sine = std::sin(polar);
            return frame * Vec3(sine * std::cos(azimuth), sine * std::sin(azimuth), std::cos(polar));
        }

        Vec3 randomDirection() {
            const double polar = random.real(0, glm::radians(75.0));
            return direction(polar, random.real(-pi, pi));
        }

        Vec3 sample() { return brdf.sample(toEye, random.vector(0, 1)); }
        bool isAbove(const Vec3& toLight) const { return glm::dot(toLight, brdf.normal) > 0; }

        /// The light that is reflected toward the eye from one direction, for each steradian.
        Vec3 reflected(const Vec3& toLight) const {
            return brdf.evaluate(toEye, toLight).total() * glm::dot(toLight, brdf.normal);
        }

        /// Calls `visit(direction, steradians)` for the middle of each small patch of the hemisphere.
        template <class Visitor>
        void forEachPatch(const Visitor& visit) const {
            constexpr int rings = 96, sectors = 256;
            constexpr double polarStep = pi / 2 / rings, azimuthStep = 2 * pi / sectors;
            for (int ring = 0; ring < rings; ++ring) {
                const double polar = (ring + 0.5) * polarStep;
                for (int sector = 0; sector < sectors; ++sector)
                    visit(direction(polar, (sector + 0.5) * azimuthStep - pi),
                          std::sin(polar) * polarStep * azimuthStep);
            }
        }

        /// The bins of the histogram are whole numbers of those patches.
        static constexpr int binRings = 6, binSectors = 16;

        size_t binOf(const Vec3& toLight) const {
            const Vec3 local = toLight * frame;
            const int ring = int(std::acos(std::min(local.z, 1.0)) / (pi / 2) * binRings);
            const int sector = int((std::atan2(local.y, local.x) + pi) / (2 * pi) * binSectors);
            return std::min(ring, binRings - 1) * binSectors + std::min(sector, binSectors - 1);
        }

        Random random;
        Brdf brdf;
        Mat3 frame{1}; ///< Its third axis is the normal.
        Vec3 toEye{0};
    };

    static Case currentCase() {
        QFETCH_GLOBAL(unsigned, seed);
        return Case(seed);
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 12; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    // What it lacks of 1 is the share of the samples that fall below the surface.
    void thePdfIntegratesToAtMostOne() {
        Case each = currentCase();
        double integral = 0;
        each.forEachPatch([&](const Vec3& toLight, double steradians) {
            integral += each.brdf.pdf(each.toEye, toLight) * steradians;
        });
        QVERIFY2(integral <= 1.002, qPrintable(QString::number(integral)));

        int above = 0;
        for (int i = 0; i < sampleCount; ++i) {
            if (each.isAbove(each.sample()))
                ++above;
        }
        COMPARE_NEAR(double(above) / sampleCount, integral, 0.01);
    }

    void samplesFollowThePdf() {
        Case each = currentCase();
        std::vector<double> expected(Case::binRings * Case::binSectors), counted(expected.size());
        each.forEachPatch([&](const Vec3& toLight, double steradians) {
            expected[each.binOf(toLight)] += each.brdf.pdf(each.toEye, toLight) * steradians * sampleCount;
        });
        double worstLengthError = 0;
        for (int i = 0; i < sampleCount; ++i) {
            const Vec3 toLight = each.sample();
            worstLengthError = std::max(worstLengthError, std::abs(glm::length(toLight) - 1));
            if (each.isAbove(toLight))
                ++counted[each.binOf(toLight)];
        }
        COMPARE_NEAR(worstLengthError, 0, 1e-9);

        // Pearson's statistic has a mean of the number of bins, and a variance of twice that.
        double chiSquared = 0;
        for (size_t bin = 0; bin < expected.size(); ++bin)
            chiSquared += std::pow(counted[bin] - expected[bin], 2) / expected[bin];
        const auto bins = double(expected.size());
        QVERIFY2(chiSquared < bins + 4 * std::sqrt(2 * bins), qPrintable(QString::number(chiSquared)));
    }

    void samplesEstimateTheAlbedo() {
        Case each = currentCase();
        Vec3 summed(0);
        each.forEachPatch(
            [&](const Vec3& toLight, double steradians) { summed += each.reflected(toLight) * steradians; });
        Vec3 estimated(0);
        for (int i = 0; i < sampleCount; ++i) {
            const Vec3 toLight = each.sample();
            if (each.isAbove(toLight))
                estimated += each.reflected(toLight) / (each.brdf.pdf(each.toEye, toLight) * sampleCount);
        }
        QVERIFY(largest(summed) > 0.02);
        COMPARE_NEAR(estimated, summed, 0.02 * largest(summed));
    }

    void theEyeAndTheLightMayChangePlaces() {
        Case each = currentCase();
        for (int i = 0; i < 100; ++i) {
            const Vec3 first = each.randomDirection();
            const Vec3 second = each.randomDirection();
            const Brdf::Lobes forward = each.brdf.evaluate(first, second), backward = each.brdf.evaluate(second, first);
            COMPARE_NEAR(forward.diffuse, backward.diffuse, 1e-9);
            COMPARE_NEAR(forward.specular, backward.specular, 1e-9);
        }
    }

    void noLightComesFromBelow() {
        Case each = currentCase();
        const Vec3 below = -each.randomDirection();
        COMPARE_NEAR(each.brdf.evaluate(each.toEye, below).total(), Vec3(0), 0);
        COMPARE_NEAR(each.brdf.pdf(each.toEye, below), 0, 0);
    }
};

DIORAMA_SUITE(BrdfTest)

} // namespace diorama::test

#include "BrdfTest.moc"
