with Ada.Numerics.Complex_Types;
with Ada.Text_IO.Complex_IO;

package Ada.Complex_Text_IO is new Ada.Text_IO.Complex_IO (Ada.Numerics.Complex_Types);
