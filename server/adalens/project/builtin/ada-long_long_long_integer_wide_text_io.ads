with Ada.Wide_Text_IO;

package Ada.Long_Long_Long_Integer_Wide_Text_IO is
  new Ada.Wide_Text_IO.Integer_IO (Long_Long_Long_Integer);
