// A vertex's attributes, and its way into eye space. With PULLED, strokes.glsl reads the attributes from textures.
#ifdef PULLED
vec3 position, normal;
vec2 uv;
vec4 color;
#else
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;
#endif
layout(location = 4) in mat3x4 modelViewRows; // the top three rows of the instance's matrix

uniform mat4 projection;

// Passes that draw the same triangle must agree on its depth.
invariant gl_Position;

vec3 pointToEye(vec3 point) {
    return vec4(point, 1.0) * modelViewRows;
}

// The cofactor matrix turns normals as the inverse transpose does, and exists even when a scale is zero.
vec3 normalToEye(vec3 direction) {
    vec3 x = modelViewRows[0].xyz, y = modelViewRows[1].xyz, z = modelViewRows[2].xyz;
    vec3 turned = direction * mat3(cross(y, z), cross(z, x), cross(x, y));
    float size = max(abs(turned.x), max(abs(turned.y), abs(turned.z)));
    return size > 0.0 ? normalize(turned / (dot(x, cross(y, z)) < 0.0 ? -size : size)) : vec3(0.0);
}
