// Package formula parses the text of a calculation step into a tree, evaluates it, and prints it.
//
// A step is "symbol = expression"; a check is "expression <= expression" or ">=". The operators are + - * / and ^,
// with the precedence of mathematics: -2^2 is -4, and 2^3^2 is 512. Angles are in degrees. The functions are
//
//	sin cos tan asin acos atan sinh cosh tanh exp ln log sqrt abs min max
//	up(x, step)  down(x, step)  nearest(x, step)    x rounded to a multiple of step
//	if(a < b, x, y)                                 printed as the branch that is taken
//
// A symbol is a name with optional subscripts, such as sigma_st or A_st_min. The name pi is the constant.
package formula
