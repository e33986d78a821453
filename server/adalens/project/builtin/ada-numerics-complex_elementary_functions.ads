with Ada.Numerics.Generic_Complex_Elementary_Functions;
with Ada.Numerics.Complex_Types;

package Ada.Numerics.Complex_Elementary_Functions is
  new Ada.Numerics.Generic_Complex_Elementary_Functions (Ada.Numerics.Complex_Types)
  with Pure;
