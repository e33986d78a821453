with Ada.Numerics.Generic_Complex_Elementary_Functions;
with Ada.Numerics.Short_Complex_Types;

package Ada.Numerics.Short_Complex_Elementary_Functions is
  new Ada.Numerics.Generic_Complex_Elementary_Functions (Ada.Numerics.Short_Complex_Types)
  with Pure;
