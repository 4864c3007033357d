// A binary search tree of class instances: inserts and recursive walks.
#include "harness.h"

class node { int key; int count; mixed left; mixed right; }

class node insert(class node tree, int key) {
  if (!tree) return new(class node, key: key, count: 1);
  if (key < tree->key) tree->left = insert(tree->left, key);
  else if (key > tree->key) tree->right = insert(tree->right, key);
  else tree->count++;
  return tree;
}

int weigh(class node tree, int depth) {
  if (!tree) return 0;
  return (tree->key * tree->count + depth + weigh(tree->left, depth + 1) + weigh(tree->right, depth + 1)) % 1000003;
}

mixed run() {
  class node tree;
  int seed = 5;

  for (int i = 0; i < 15000; i++) tree = insert(tree, (seed = seed * 48271 % 2147483647) % 10000);
  return weigh(tree, 0);
}
