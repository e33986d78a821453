package Real_Types is
   type Wide is digits 6 range 0.0 .. 1.0E300;
   type Vast is digits 6 range 0.0 .. 1.0E5000;  -- error: illegal-static-value 3.5.7(7)
   type Fraction is delta 2.0 ** (-127) range -1.0 .. 1.0;
   type Finer is delta 2.0 ** (-128) range -1.0 .. 1.0;  -- error: illegal-static-value 3.5.9(10)
   type Dust is delta 1.0E-60 digits 3;  -- error: illegal-static-value 3.5.9(10)
end Real_Types;
