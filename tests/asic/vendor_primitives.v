// What vendor_cells.v is built from, and other forms that a table may take.
primitive toy_mux (y, a, b, s);
  output y;
  input s, b, a;
  table
  // a b s : y
     1 ? 0 : 1;
     0 ? 0 : 0;
     ? 1 1 : 1;
     ? 0 1 : 0;
     1 1 x : 1;
     0 0 x : 0;
  endtable
endprimitive

primitive toy_dff$R (q, notifier, ck, d, clear);
  output q;
  reg q;
  input notifier, ck, d, clear;
  table
    *  ?   ?  ?   : ? : x;
    ?  ?   ?  1   : ? : 0;
    ? (01) 0  ?   : ? : 0;
    ? (01) 1  0   : ? : 1;
    ? (x1) 1  0   : 1 : 1;
    ? (?0) ?  ?   : ? : -;
    ?  b   *  ?   : ? : -;
    ?  ?   ? (?0) : ? : -;
  endtable
endprimitive

primitive toy_latch (output reg q, input notifier, input open, input d);
  table
    * ? ? : ? : x;
    ? 1 0 : ? : 0;
    ? 1 1 : ? : 1;
    ? 0 ? : ? : -;
  endtable
endprimitive

primitive toy_falling_jk (q, ck, j, k, set_n, clear_n);
  output q;
  reg q;
  input ck, j, k, set_n, clear_n;
  initial q = 1'b1;
  table
    ? ? ? 0 ? : ? : 1;
    ? ? ? 1 0 : ? : 0;
    f 0 0 1 1 : ? : -;
    f 1 0 1 1 : ? : 1;
    n 0 1 1 1 : ? : 0;
    f 1 1 1 1 : 0 : 1;
    f 1 1 1 1 : 1 : 0;
    r ? ? ? ? : ? : -;
    ? * ? ? ? : ? : -;
    ? ? * ? ? : ? : -;
    ? ? ? p 1 : ? : -;
    ? ? ? 1 p : ? : -;
  endtable
endprimitive
