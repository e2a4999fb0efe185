uniform mat4 projection;
uniform mat3 eyeToWorld;
