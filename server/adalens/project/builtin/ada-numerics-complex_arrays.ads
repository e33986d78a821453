with Ada.Numerics.Generic_Complex_Arrays;
with Ada.Numerics.Real_Arrays;
with Ada.Numerics.Complex_Types;

package Ada.Numerics.Complex_Arrays is
  new Ada.Numerics.Generic_Complex_Arrays (Ada.Numerics.Real_Arrays, Ada.Numerics.Complex_Types)
   with Pure;
