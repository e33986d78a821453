with Ada.Wide_Wide_Text_IO;

package Ada.Short_Short_Integer_Wide_Wide_Text_IO is
  new Ada.Wide_Wide_Text_IO.Integer_IO (Short_Short_Integer);
