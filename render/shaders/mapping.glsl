// MAPPING is 0 for the mesh's UVs, 1 for planar, 2 for box, 3 for cylindrical and 4 for spherical.

#ifdef TEXTURED
uniform mat3 uvTransform;

// Each map may be placed further by a transform of its own.
#ifdef MAP_TRANSFORMS
uniform mat3 diffuseTransform, specularTransform, emissionTransform, opacityTransform, normalTransform, bumpTransform;
uniform mat3 roughnessTransform, metallicTransform, occlusionTransform;
#define PLACED(transform, coord) (transform * vec3(coord, 1.0)).xy
#else
#define PLACED(transform, coord) coord
#endif

// The texture coordinate after the material's placement. core/shading/Fragment.cpp has the same mappings.
vec2 findTexCoord() {
#if MAPPING == 0
    vec2 coord = meshCoord;
#elif MAPPING == 1
    vec2 coord = mappingPoint.xy + 0.5;
#elif MAPPING == 2
    vec3 p = mappingPoint, n = mappingNormal, reach = abs(n);
    vec2 coord = 0.5 + (reach.x > max(reach.y, reach.z) ? vec2(-p.z * sign(n.x), p.y)
                        : reach.y > reach.z             ? vec2(p.x, -p.z * sign(n.y))
                                                        : vec2(p.x * sign(n.z), p.y));
#else
    // At the seam the jump would pick the smallest mipmap, so there the angle is counted without one.
    float turn = safeAtan(mappingPoint.x, mappingPoint.z) / 6.28318531 + 0.5, aroundSeam = fract(turn + 0.5) - 0.5;
    vec2 coord = vec2(fwidth(turn) > fwidth(aroundSeam) + 0.25 ? aroundSeam : turn, mappingPoint.y + 0.5);
#if MAPPING == 4
    coord.y = safeAtan(mappingPoint.y, length(mappingPoint.xz)) / 3.14159265 + 0.5;
#endif
#endif
    return (uvTransform * vec3(coord, 1.0)).xy;
}
#endif
