with Ada.Numerics.Generic_Complex_Types;

package Ada.Numerics.Long_Complex_Types is
  new Ada.Numerics.Generic_Complex_Types (Long_Float) with Pure;
