#ifndef 3D_H
#define 3D_H
int depth = 3;
#endif
